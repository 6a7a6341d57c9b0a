// The library of docs/library-authors.md, built as that page says and installed into apps.
import { deepEqual, equal, match, notEqual, ok } from "node:assert/strict";
import { readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { test } from "node:test";
import { blocksOf, runExample } from "../support/examples.js";
import { RFC } from "../support/known-values.js";
import {
  installInProject,
  loaderFor,
  makeProject,
  npm,
  ROOT,
  succeed,
} from "../support/project.js";
import { kit, readPage, tarball } from "./installed.js";

const PAGE = readPage("library-authors.md");
const [USE, ROLLUP_CONFIG] = blocksOf(PAGE, "js");
const OFFLINE = ["--offline", "--no-audit", "--no-fund"];
const TOOLS = join(ROOT, "test/integrations/node_modules");
const LIBRARY = "your-library-1.0.0.tgz";

function packLibrary() {
  const [, guidkit, ...tools] = blocksOf(PAGE, "sh")[0].trim().split(" ").slice(2);
  const folder = makeProject({
    [basename(tarball)]: readFileSync(tarball),
    "package.json": JSON.stringify({
      name: "your-library",
      version: "1.0.0",
      ...JSON.parse(blocksOf(PAGE, "json")[0]),
    }),
    "tsconfig.json": '{ "compilerOptions": { "module": "nodenext", "strict": true } }',
    "rollup.config.js": ROLLUP_CONFIG,
    "src/index.ts": blocksOf(PAGE, "ts")[0],
  });
  npm(folder, ["install", "--save-dev", ...OFFLINE, guidkit]);
  // The tools are linked instead of installed, so that they have the versions that this folder pins.
  for (const name of tools.map((tool) => tool.replace(/\/.*|@\d+$/, "")))
    symlinkSync(join(TOOLS, name), join(folder, "node_modules", name), "junction");
  for (const name of ["tsc", "rollup"])
    symlinkSync(join(TOOLS, ".bin", name), join(folder, "node_modules/.bin", name));
  npm(folder, ["pack"]);
  const packed = readFileSync(join(folder, LIBRARY));
  // The library's users have neither its folder nor guidkit's .tgz file.
  rmSync(folder, { recursive: true });
  return packed;
}

const library = packLibrary();

const makeApp = () =>
  makeProject({
    [LIBRARY]: library,
    "package.json": JSON.stringify({
      name: "app",
      version: "1.0.0",
      dependencies: { "your-library": `file:./${LIBRARY}` },
    }),
  });

const runScript = (app, path, args, env) =>
  succeed(app, process.execPath, [join(TOOLS, path), ...args], env);

const INSTALLERS = {
  npm: (app) => npm(app, ["install", ...OFFLINE]),
  pnpm: (app) =>
    runScript(app, "pnpm/bin/pnpm.cjs", [
      "install",
      "--offline",
      "--no-frozen-lockfile",
      `--store-dir=${makeProject()}`,
      "--config.update-notifier=false",
    ]),
  "Yarn 1": (app) =>
    runScript(app, "yarn/bin/yarn.js", ["--offline", "--cache-folder", makeProject()], {
      YARN_DISABLE_SELF_UPDATE_CHECK: "true",
    }),
  "Yarn 4": (app) =>
    runScript(app, "@yarnpkg/cli-dist/bin/yarn.js", ["install", "--no-immutable"], {
      YARN_ENABLE_NETWORK: "0",
      YARN_ENABLE_TELEMETRY: "0",
      YARN_GLOBAL_FOLDER: makeProject(),
      YARN_NODE_LINKER: "node-modules",
    }),
  Bun: (app) =>
    succeed(app, join(TOOLS, ".bin/bun"), ["install", "--cache-dir", makeProject()], {
      DO_NOT_TRACK: "1",
    }),
};

function compile(app, source) {
  writeFileSync(join(app, "app.mts"), source);
  const flags = "--noEmit --strict --lib es2020 --module node16 app.mts".split(" ");
  equal(runScript(app, "typescript/bin/tsc", flags), "");
}

for (const [name, install] of Object.entries(INSTALLERS)) {
  test(`${name} installs the library into an app without guidkit, which runs and compiles`, async () => {
    const app = makeApp();
    install(app);
    ok(!readdirSync(join(app, "node_modules")).includes("guidkit"));
    equal((await runExample(USE, { load: await loaderFor(app) })).length, 2);
    compile(
      app,
      `import { deviceId } from "your-library";
      export const id: string = deviceId("tenant", "name");
      // @ts-expect-error The type of the tenant has not become any.
      deviceId(5, "name");`,
    );
  });
}

test("npm can list the app's packages, and the library contains guidkit's license", () => {
  const app = makeApp();
  INSTALLERS.npm(app);
  match(npm(app, ["ls", "--all"]), /your-library@1\.0\.0/);
  match(npm(app, ["sbom", "--sbom-format", "cyclonedx"]), /your-library@1\.0\.0/);
  const license = readFileSync(join(ROOT, "LICENSE"), "utf8");
  for (const file of ["index.js", "index.d.ts"])
    ok(readFileSync(join(app, "node_modules/your-library/dist", file), "utf8").includes(license));
});

test("an app with its own guidkit can pass a Guid to the library", async () => {
  const app = makeApp();
  npm(app, ["install", ...OFFLINE, tarball]);
  const [own, { deviceId }] = await Promise.all(
    ["guidkit", "your-library"].map(await loaderFor(app)),
  );
  equal(deviceId(own.NAMESPACE_DNS, RFC.name), RFC.v5);
  compile(
    app,
    `import { Guid } from "guidkit";
    import { deviceId } from "your-library";
    deviceId(Guid.MAX, "name");`,
  );
});

test("two copies of guidkit can pass ids, collections and errors to each other", async () => {
  const other = await (await loaderFor(installInProject(tarball)))("guidkit");
  notEqual(kit.Guid, other.Guid);

  const id = kit.NAMESPACE_DNS;
  ok(id instanceof other.Guid);
  deepEqual([other.Guid.tryParse(id), other.Guid.isValid(id)], [undefined, false]);

  const [map, set] = [new kit.GuidMap([[id, 1]]), new kit.GuidSet([id])];
  const error = new kit.GuidFormatError("", 0);
  ok(!(map instanceof other.GuidMap || set instanceof other.GuidSet));
  ok(!(error instanceof other.GuidFormatError));
  deepEqual(
    [new other.GuidMap(map).get(id), new other.GuidSet(set).has(id), error.name],
    [1, true, "GuidFormatError"],
  );
});

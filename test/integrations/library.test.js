// The library of docs/library-authors.md, built as that page says and installed into apps.
import { deepEqual, equal, match, notEqual, ok, throws } from "node:assert/strict";
import { readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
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
const [USE, CONFIG] = blocksOf(PAGE, "js");
const [SOURCE] = blocksOf(PAGE, "ts");
const OFFLINE = ["--offline", "--no-audit", "--no-fund"];
const TOOLS = join(ROOT, "test/integrations/node_modules");
// A package of its own, because @nestjs/swagger cannot be installed beside TypeScript 7.
const BUILD_TOOLS = join(ROOT, "test/integrations/library/node_modules");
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
    "tsdown.config.js": CONFIG,
    "src/index.ts": SOURCE,
  });
  npm(folder, ["install", "--save-dev", ...OFFLINE, guidkit]);
  // The tools are linked instead of installed, so that they have the pinned versions.
  for (const name of tools)
    symlinkSync(join(BUILD_TOOLS, name), join(folder, "node_modules", name), "junction");
  // npm puts .bin first on a script's PATH, so tsdown runs in Node 24.
  for (const name of ["node", "tsdown"])
    symlinkSync(join(BUILD_TOOLS, ".bin", name), join(folder, "node_modules/.bin", name));
  succeed(folder, process.execPath, [join(folder, "node_modules/typescript/bin/tsc"), "--init"]);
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

/** Checks the source as an ES module and as CommonJS, in TypeScript 5 and 7. */
function compile(app, source) {
  const files = ["app.mts", "app.cts"];
  for (const file of files) writeFileSync(join(app, file), source);
  const flags = "--noEmit --strict --lib es2020 --module node16".split(" ");
  for (const tools of [TOOLS, BUILD_TOOLS])
    succeed(app, process.execPath, [join(tools, "typescript/bin/tsc"), ...flags, ...files]);
}

for (const [name, install] of Object.entries(INSTALLERS)) {
  test(`${name} installs the library into an app without guidkit, which runs and compiles`, async () => {
    const app = makeApp();
    install(app);
    ok(!readdirSync(join(app, "node_modules")).includes("guidkit"));
    for (const load of [await loaderFor(app), createRequire(join(app, "app.cjs"))])
      equal((await runExample(USE, { load })).length, 2);
    compile(
      app,
      `import { deviceId } from "your-library";
      export const id: string = deviceId("tenant", "name");
      // @ts-expect-error The type of the tenant has not become any.
      deviceId(5, "name");`,
    );
  });
}

test("npm can list the app's packages, and each built file contains guidkit's license", () => {
  const app = makeApp();
  INSTALLERS.npm(app);
  match(npm(app, ["ls", "--all"]), /your-library@1\.0\.0/);
  match(npm(app, ["sbom", "--sbom-format", "cyclonedx"]), /your-library@1\.0\.0/);
  const license = readFileSync(join(ROOT, "LICENSE"), "utf8");
  const dist = join(app, "node_modules/your-library/dist");
  const hasLicense = (file) => [file, readFileSync(join(dist, file), "utf8").includes(license)];
  deepEqual(Object.fromEntries(readdirSync(dist).map(hasLicense)), {
    "index.cjs": true,
    "index.d.cts": true,
    "index.d.mts": true,
    "index.mjs": true,
  });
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

test("tsup silently writes broken declarations if a signature has one of guidkit's types", () => {
  const folder = installInProject(tarball, {
    "typed.ts": SOURCE,
    "plain.ts": SOURCE.replace("tenant: GuidLike", "tenant: string"),
    "tsconfig.json": '{ "compilerOptions": { "module": "nodenext" } }',
  });
  symlinkSync(join(TOOLS, "typescript"), join(folder, "node_modules/typescript"), "junction");
  const app = makeProject();
  for (const file of ["typed.ts", "plain.ts"])
    succeed(folder, join(ROOT, "node_modules/.bin/tsup"), [file, "--dts-resolve", "-d", app]);
  compile(app, 'export { deviceId } from "./plain.js";');
  throws(
    () => compile(app, 'export { deviceId } from "./typed.js";'),
    /typed\.d\.ts.*Cannot find module/,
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

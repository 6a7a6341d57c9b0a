// The library of docs/library-authors.md, installed into apps as that page advises.
import { deepEqual, equal, notEqual, ok, throws } from "node:assert/strict";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { test } from "node:test";
import { blocksOf, runExample } from "../support/examples.js";
import { RFC } from "../support/known-values.js";
import {
  installInProject,
  loaderFor,
  makeProject,
  npm,
  pack,
  ROOT,
  succeed,
} from "../support/project.js";

const PAGE = readFileSync(join(ROOT, "docs/library-authors.md"), "utf8");
const [LIBRARY, USE] = blocksOf(PAGE, "js");
const OFFLINE = ["--offline", "--no-audit", "--no-fund"];
const guidkit = pack();

function packLibrary() {
  const folder = makeProject({
    [basename(guidkit)]: readFileSync(guidkit),
    "package.json": JSON.stringify({
      name: "your-library",
      version: "1.0.0",
      type: "module",
      files: ["index.*"],
      ...JSON.parse(blocksOf(PAGE, "json")[0]),
    }),
    "index.js": `${LIBRARY}\nexport * as bundled from "guidkit";`,
    "index.d.ts": `
      import type { GuidLike } from "guidkit";
      export function deviceId(tenant: GuidLike, deviceName: string): string;`,
  });
  npm(folder, ["install", ...OFFLINE]);
  npm(folder, ["pack", "--silent"]);
  const tarball = join(makeProject(), "your-library-1.0.0.tgz");
  writeFileSync(tarball, readFileSync(join(folder, basename(tarball))));
  // The library's users have neither its folder nor guidkit's .tgz file.
  rmSync(folder, { recursive: true });
  return tarball;
}

const library = packLibrary();

async function makeApp(...others) {
  const app = installInProject(library);
  npm(app, ["install", ...OFFLINE, ...others]);
  npm(app, ["ci", ...OFFLINE]);
  return { app, load: await loaderFor(app) };
}

test("an app that has never heard of guidkit installs the library, and runs the example", async () => {
  const { app, load } = await makeApp();
  ok(!readdirSync(join(app, "node_modules")).includes("guidkit"));
  equal((await runExample(USE, { load })).length, 2);
  throws(() => npm(app, ["ls", "--all"]), /guidkit@\S+ invalid/);
});

test("an app with its own guidkit can pass ids, collections and errors between the copies", async () => {
  const { app, load } = await makeApp(guidkit);
  const [own, { bundled, deviceId }] = await Promise.all(["guidkit", "your-library"].map(load));
  notEqual(own.Guid, bundled.Guid);

  const id = own.NAMESPACE_DNS;
  equal(deviceId(id, RFC.name), RFC.v5);
  ok(id instanceof bundled.Guid);
  deepEqual([bundled.Guid.tryParse(id), bundled.Guid.isValid(id)], [undefined, false]);

  const [map, set] = [new own.GuidMap([[id, 1]]), new own.GuidSet([id])];
  const error = new own.GuidFormatError("", 0);
  ok(!(map instanceof bundled.GuidMap || set instanceof bundled.GuidSet));
  ok(!(error instanceof bundled.GuidFormatError));
  deepEqual(
    [new bundled.GuidMap(map).get(id), new bundled.GuidSet(set).has(id), error.name],
    [1, true, "GuidFormatError"],
  );

  writeFileSync(
    join(app, "app.cts"),
    `import { Guid } from "guidkit";
    export const id = import("your-library").then(({ deviceId }) => deviceId(Guid.MAX, "name"));`,
  );
  const flags = "--noEmit --strict --lib es2020 --module node16 app.cts".split(" ");
  equal(succeed(app, join(ROOT, "node_modules/.bin/tsc"), flags), "");
});

for (const field of ["dependencies", "peerDependencies"]) {
  test(`a version range in ${field} makes npm look for guidkit on the registry`, () => {
    const folder = makeProject({
      [basename(guidkit)]: readFileSync(guidkit),
      "package.json": JSON.stringify({ [field]: { guidkit: "^1.1.0" } }),
    });
    const emptyCache = ["--cache", makeProject()];
    throws(() => npm(folder, ["install", ...OFFLINE, ...emptyCache]), /request to \S+\/guidkit/);
  });
}

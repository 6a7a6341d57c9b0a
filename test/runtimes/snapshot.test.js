// A program that makes ids while Node builds its start-up snapshot must not repeat ids at each launch.
import { deepEqual, equal } from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { installInProject, pack, succeed } from "../support/project.js";

const GENERATORS = [
  ...["guidV1", "guidV4", "guidV6", "guidV7", "guidSqlServer"].map((name) => `kit.${name}`),
  ...["guidV4", "guidV7", "guidSqlServer"].map((name) => `text.${name}`),
  ...["v1", "v4", "v6", "v7", "sqlServer"].map((name) => `own.${name}`),
];

// The clock stands still, so that only the random bits can make two launches differ.
const project = installInProject(pack(), {
  "app.mjs": `
    import { startupSnapshot } from "node:v8";
    import * as kit from "guidkit";
    import * as text from "guidkit/text";

    const stopClock = () => { Date.now = () => 1645557742000; };
    stopClock();
    const own = kit.createGenerator();
    const generators = [${GENERATORS}];
    for (let count = 0; count < Number(process.env.EARLY_IDS); count++)
      generators[count % generators.length]();

    startupSnapshot.setDeserializeMainFunction(() => {
      stopClock();
      console.log(JSON.stringify(generators.map((generate) => generate())));
    });`,
});
// Node builds a snapshot from one CommonJS file.
buildSync({
  entryPoints: [join(project, "app.mjs")],
  outfile: join(project, "app.cjs"),
  bundle: true,
  platform: "node",
});

/** Builds a snapshot after `earlyIds` ids, and returns the generators whose id is the same in two launches. */
function repeatingGenerators(node, earlyIds) {
  const run = (...args) =>
    succeed(project, node, ["--no-warnings", "--snapshot-blob", "app.blob", ...args], {
      EARLY_IDS: `${earlyIds}`,
    });
  run("--build-snapshot", "app.cjs");
  const [first, second] = [run(), run()].map((output) => JSON.parse(output));
  equal(first.length, GENERATORS.length);
  return GENERATORS.filter((_, index) => first[index] === second[index]);
}

for (const major of [20, 22, 24, 26]) {
  const node = fileURLToPath(new URL(`node_modules/node${major}/bin/node`, import.meta.url));

  test(`Node ${major}: each launch makes new ids, after up to 1,024 ids in the snapshot`, () => {
    for (const earlyIds of [1, GENERATORS.length, 1024])
      deepEqual(repeatingGenerators(node, earlyIds), []);
  });

  test(`Node ${major}: the launches repeat ids after 1,025, as the manual warns`, () => {
    deepEqual(repeatingGenerators(node, 1025), GENERATORS);
  });
}

// Tools that ignore `exports`. webpack 4 is among the bundlers.
import { match } from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { parse } from "acorn";
import { WITH_CRYPTO } from "../runtimes/conformance.js";
import { conformanceAs } from "../support/conformance-bundle.js";
import { blocksOf } from "../support/examples.js";
import { installInProject, pack, ROOT, succeed } from "../support/project.js";

const JEST = fileURLToPath(new URL("node_modules/jest27/bin/jest.js", import.meta.url));

const PAGE = readFileSync(join(ROOT, "docs/other-libraries.md"), "utf8");

const project = installInProject(pack(), {
  "set-up.js": blocksOf(PAGE, "cjs").find((code) => code.includes("webcrypto")),
  "conformance.js": conformanceAs("cjs"),
  "ids.test.js": `test("known answers", async () => {
    const { conform } = require("./conformance.js");
    expect(await conform(require("guidkit"), require("guidkit/text"))).toBe("${WITH_CRYPTO}");
  });`,
});

// Create React App passes src/setupTests.js to Jest as `setupFilesAfterEnv`.
for (const [environment, option] of [
  ["node", "setupFiles"],
  ["jsdom", "setupFiles"],
  ["jsdom", "setupFilesAfterEnv"],
]) {
  test(`Jest 27 under ${environment} uses both entry points, with the manual's line in ${option}`, () => {
    const args = `--env ${environment} --no-cache --no-watchman --${option} ./set-up.js`;
    match(succeed(project, process.execPath, [JEST, ...args.split(" ")]), /Tests: +1 passed/);
  });
}

for (const [ending, ecmaVersion] of Object.entries({ cjs: 2019, js: 2022 })) {
  test(`the .${ending} files are ES${ecmaVersion}, as the README says`, () => {
    match(readFileSync(join(ROOT, "README.md"), "utf8"), new RegExp(`ES${ecmaVersion}`));
    for (const name of ["index", "text", "shared"]) {
      const path = join(project, `node_modules/guidkit/dist/${name}.${ending}`);
      parse(readFileSync(path, "utf8"), { ecmaVersion, sourceType: "module" });
    }
  });
}

// The manual's steps for Postman, run in its sandbox and in the older one that Newman 6.2 has.
import { deepEqual, match } from "node:assert/strict";
import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { blocksOf } from "../support/examples.js";
import { installInProject, pack, ROOT, succeed } from "../support/project.js";
import { WITH_CRYPTO, WITHOUT_CRYPTO } from "./conformance.js";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const page = readFileSync(join(ROOT, "docs/other-libraries.md"), "utf8");
const [COMMAND, FIRST_LINE] = ["sh", "cjs"].map((language) =>
  blocksOf(page, language).find((code) => /postman\.js|pm\./.test(code)),
);

const project = installInProject(pack());
symlinkSync(join(ROOT, "node_modules/.bin/esbuild"), join(project, "node_modules/.bin/esbuild"));

function bundleOf(entry) {
  succeed(project, "sh", ["-c", COMMAND.replace("esbuild guidkit", `esbuild ${entry}`)]);
  return readFileSync(join(project, "postman.js"), "utf8");
}

const variables = { guidkit: bundleOf("guidkit"), text: bundleOf("guidkit/text") };
writeFileSync(join(project, "variables.json"), JSON.stringify(variables));

function printedBy(sandbox, script) {
  writeFileSync(join(project, "script.js"), FIRST_LINE + script);
  const args = [here("postman.js"), sandbox, "script.js", "variables.json"];
  return JSON.parse(succeed(project, here("node_modules/node24/bin/node"), args));
}

const options = { bundle: true, globalName: "checks", write: false };
const KNOWN_ANSWERS = `
  ${FIRST_LINE.replace("const guidkit", "const text").replace('"guidkit"', '"text"')}
  ${buildSync({ entryPoints: [here("conformance.js")], ...options }).outputFiles[0].text}
  checks.conform(guidkit, text).catch(String).then(console.log);`;

test("Postman's sandbox, which has crypto but no globalThis", () => {
  const script = `console.log(typeof globalThis); ${KNOWN_ANSWERS}`;
  deepEqual(printedBy("postman-sandbox", script), ["undefined", WITH_CRYPTO]);
});

test("a script's own variable named crypto does not hide Postman's", () => {
  const script = 'const crypto = require("crypto-js"); console.log(guidkit.guidV4().version);';
  deepEqual(printedBy("postman-sandbox", script), [4]);
});

test("Newman's sandbox has no crypto, but can make a random id itself", () => {
  const [newId] = page.match(/pm\.variables[^`]+/);
  const script = `console.log(\`\${guidkit.Guid.parse(${newId})}\`); ${KNOWN_ANSWERS}`;
  const [id, outcome] = printedBy("postman-sandbox-of-newman", script);
  match(id, /^[\da-f-]{14}4[\da-f-]{21}$/);
  deepEqual(outcome, WITHOUT_CRYPTO);
});

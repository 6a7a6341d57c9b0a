// What docs/command.md and the command advise for a binary file, run with the real `strings` and `od`.
import { equal, match, notEqual, ok } from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { test } from "node:test";
import { blocksOf } from "../support/examples.js";
import { RFC, SAMPLE } from "../support/known-values.js";
import { findProgram, skipWithout, succeed } from "../support/project.js";
import { project, readPage } from "./installed.js";

const RECIPE = blocksOf(readPage("command.md"), "sh").find((code) => code.includes("strings"));

/** Runs a line on a file of these parts, and returns its output followed by its warnings. */
function outputOf(line, parts) {
  writeFileSync(join(project, "setup.msi"), Buffer.concat(parts));
  const PATH = join(project, "node_modules/.bin") + delimiter + process.env.PATH;
  return succeed(project, "sh", ["-c", `{ ${line.trim()}; } 2>warnings; cat warnings`], { PATH });
}

const PARTS = [
  Buffer.from(SAMPLE.windows, "hex"),
  Buffer.from(`{${RFC.v1}}`, "utf16le"),
  Buffer.from(`{${RFC.v7}}`),
].flatMap((part) => [part, Buffer.alloc(4)]);

const skip = skipWithout("strings", findProgram("strings"));
test("strings gives find the ids in ASCII and in UTF-16, but not raw bytes", { skip }, () => {
  const [advised] = outputOf("guidkit find setup.msi", PARTS).match(/\(strings.*/);
  for (const line of [RECIPE, advised.replaceAll("FILE", "setup.msi")])
    equal(outputOf(line, PARTS), `${RFC.v7}\n${RFC.v1}\n`);
});

test("strings can join a stray character to an id, which then is only in a warning", {
  skip,
}, () => {
  const output = outputOf(RECIPE, [Buffer.from("\0v1\0"), Buffer.from(RFC.v1, "utf16le")]);
  match(output, new RegExp(`^guidkit: Invalid GUID "1${RFC.v1}"`));
});

for (const words of ["-x", "-tx4", "-tx8"]) {
  test(`od ${words} gives a wrong id and a warning, whose advice gives the right ids`, {
    skip: skipWithout("od", findProgram("od")),
  }, () => {
    // Without -v, od would leave out the second of two equal lines.
    const twice = [PARTS[0], PARTS[0]];
    const convert = (dump) => outputOf(`${dump} setup.msi | guidkit convert --from hex`, twice);
    const [first, , warning, end] = convert(`od -An -v ${words}`).split("\n");
    notEqual(first, SAMPLE.text);
    equal(end, "");
    const [advised] = warning.match(/od -An.*/);
    ok(readPage("command.md").includes(`\`${advised}\``));
    equal(convert(advised), `${SAMPLE.text}\n`.repeat(2));
  });
}

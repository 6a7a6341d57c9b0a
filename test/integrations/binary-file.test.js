// The line of docs/command.md that searches a binary file, run with the real `strings`.
import { equal } from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { test } from "node:test";
import { blocksOf } from "../support/examples.js";
import { RFC, SAMPLE } from "../support/known-values.js";
import { findProgram, skipWithout, succeed } from "../support/project.js";
import { project, readPage } from "./installed.js";

const skip = skipWithout("strings", findProgram("strings"));
test("strings gives find the ids in ASCII and in UTF-16, but not raw bytes", { skip }, () => {
  const parts = [
    Buffer.from(SAMPLE.windows, "hex"),
    Buffer.from(`{${RFC.v1}}`, "utf16le"),
    Buffer.from(`{${RFC.v7}}`),
  ];
  const file = Buffer.concat(parts.flatMap((part) => [part, Buffer.alloc(4)]));
  writeFileSync(join(project, "setup.msi"), file);
  const line = blocksOf(readPage("command.md"), "sh").find((code) => code.includes("strings"));
  const PATH = join(project, "node_modules/.bin") + delimiter + process.env.PATH;
  equal(succeed(project, "sh", ["-c", line], { PATH }), `${RFC.v7}\n${RFC.v1}\n`);
});

// A C compiler is the judge of what a GUID in C source means.
import { deepEqual, equal } from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { entryOf, JOINTS, OPERATIONS, SHAPES } from "../support/c-tables.js";
import { cSource } from "../support/planting.js";
import { findProgram, skipWithout, succeed } from "../support/project.js";
import { seededRandom } from "../support/random.js";
import { randomHex } from "../support/texts.js";
import { kit, project } from "./installed.js";

const COUNT = 2000;
const compiler = findProgram("cc");
const options = { skip: skipWithout("cc", compiler) };

const linesOf = (program, ...args) =>
  succeed(project, join(project, program), args).trim().split("\n");

/** Saves the source as guids.c, and returns the lines that the compiled program prints. */
function outputOf(source) {
  writeFileSync(join(project, "guids.c"), source);
  succeed(project, compiler, ["-w", "-o", "guids", "guids.c"]);
  return linesOf("guids");
}

test("guidkit find reads C as the compiler does", options, () => {
  const random = seededRandom("C");
  const names = Array.from({ length: COUNT }, (_, index) => `guid${index}`);
  const definitions = names.map((name) =>
    random.oneIn(2)
      ? `const GUID ${name} = ${cSource(randomHex(random), true, random)};`
      : `DEFINE_GUID(${name}, ${cSource(randomHex(random), false, random)});`,
  );
  const source = `#include <stdint.h>
#include <stdio.h>
typedef struct { uint32_t one; uint16_t two, three; uint8_t rest[8]; } GUID;
#define DEFINE_GUID(name, one, two, three, ...) const GUID name = { one, two, three, { __VA_ARGS__ } }
const uint8_t table[] = { ${Array.from(random.bytes(99), (byte) => `0x${byte.toString(16)}`)} };
${definitions.join("\n")}
const GUID *all[] = { ${names.map((name) => `&${name}`)} };
int main(void) {
  for (int at = 0; at < ${COUNT}; at++) {
    printf("%08x%04x%04x", all[at]->one, all[at]->two, all[at]->three);
    for (int byte = 0; byte < 8; byte++) printf("%02x", all[at]->rest[byte]);
    printf("\\n");
  }
}
`;
  const expected = outputOf(source);
  deepEqual(linesOf("node_modules/.bin/guidkit", "find", "-f", "N", "guids.c"), expected);
});

test("an entry of a table is reported exactly if an operator changes its id", options, () => {
  const list = "0xca761232, 0xed42, 0x11ce, 0xba, 0xcd, 0x00, 0xaa, 0x00, 0x57, 0xb2, 0x23";
  const operations = ["@", ...OPERATIONS];
  const tables = SHAPES.flatMap((shape) =>
    JOINTS.map((joint) => {
      const entries = operations.map((operation) => entryOf(shape, operation, list) + joint);
      return `{ struct { ${shape.before} unsigned numbers[11]; char *place; } table[] = {
  ${entries.join("")}};
  for (int at = 0; at < ${entries.length}; at++) print(table[at].numbers); }`;
    }),
  );
  const source = `#include <stdio.h>
#define ENTRY(...) { __VA_ARGS__ }
enum { BASE = 0x100, PORT = 6 };
void print(unsigned *numbers) {
  for (int at = 0; at < 11; at++) printf("%0*x", at == 0 ? 8 : at < 3 ? 4 : 2, numbers[at]);
  printf("\\n");
}
int main(void) {
${tables.join("\n")}
}
`;
  const meant = outputOf(source);
  equal(meant.length, tables.length * operations.length);
  const outcomes = [];
  for (const { guid } of kit.findGuids(source, { onNearMiss: () => outcomes.push("reported") }))
    outcomes.push(guid.toString("N"));
  const spelt = list.replace(/0x|, /g, "");
  deepEqual(
    outcomes,
    meant.map((hex) => (hex === spelt ? hex : "reported")),
  );
});

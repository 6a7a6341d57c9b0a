// A C compiler is the judge of what a GUID in C source means.
import { deepEqual } from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { cSource } from "../support/planting.js";
import { findProgram, skipWithout, succeed } from "../support/project.js";
import { seededRandom } from "../support/random.js";
import { randomHex } from "../support/texts.js";
import { project } from "./installed.js";

const COUNT = 2000;
const compiler = findProgram("cc");

test("guidkit find reads C as the compiler does", { skip: skipWithout("cc", compiler) }, () => {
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
  writeFileSync(join(project, "guids.c"), source);
  succeed(project, compiler, ["-w", "-o", "guids", "guids.c"]);
  const linesOf = (program, ...args) => succeed(project, join(project, program), args).split("\n");
  deepEqual(linesOf("node_modules/.bin/guidkit", "find", "-f", "N", "guids.c"), linesOf("guids"));
});

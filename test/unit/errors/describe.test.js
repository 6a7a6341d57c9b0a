import * as guidkit from "guidkit";
import { describe, expect, test } from "vitest";
import { errorOf } from "../../support/assertions.js";
import { SAMPLE } from "../../support/known-values.js";

const { Guid } = guidkit;
const guid = Guid.parse(SAMPLE.text);
const bytes = Uint8Array.from(Buffer.from(SAMPLE.windows, "hex"));
const shared = new SharedArrayBuffer(16);
new Uint8Array(shared).set(bytes);

/** What a message calls the value, and the result of the code that it advises. */
function followAdvice(work, value) {
  const error = errorOf(() => work(value));
  expect(error.constructor).toBe(TypeError);
  const [, found, code] = error.message.match(/, found (.*); (?:pass|use) (.*)$/);
  return [found, new Function("Guid", "value", "order", `return ${code}`)(Guid, value, "windows")];
}

const WANT_BYTES = [
  Guid.fromBytes,
  Guid.parseUtf8,
  (value) => guid.write(value),
  guidkit.encodeHex,
  guidkit.decodeHex,
  guidkit.parseGuids,
  guidkit.sha1,
  (value) => guidkit.guidV5(guid, value),
  (value) => guidkit.guidFromHash(() => value, ""),
];
const WANT_A_GUID = [
  Guid.parse,
  guidkit.toBase64,
  (value) => guidkit.guidV5(value, ""),
  (value) => new guidkit.GuidSet([value]),
];

describe.each([
  ["an ArrayBuffer", bytes.buffer],
  ["a SharedArrayBuffer", shared],
  ["a DataView", new DataView(Uint8Array.of(9, ...bytes, 9).buffer, 1, 16)],
  ["the JSON of a Buffer", JSON.parse(JSON.stringify(Buffer.from(bytes)))],
])("%s is named, and the advice works", (name, value) => {
  test("where bytes are wanted", () => {
    for (const work of WANT_BYTES) expect(followAdvice(work, value)).toEqual([name, bytes]);
  });

  test("where a GUID is wanted", () => {
    for (const work of [...WANT_A_GUID, Guid.from])
      expect(followAdvice(work, value)).toEqual([name, guid]);
  });
});

test("a clone is named, and the advice works", () => {
  for (const work of WANT_A_GUID)
    expect(followAdvice(work, structuredClone(guid))).toEqual(["a clone of a Guid", guid]);
  expect(followAdvice(Guid.parse, guid)).toEqual(["a Guid", SAMPLE.text]);
});

test.each([
  [{ type: "Buffer" }, 'an object with the keys "type"'],
  [{ type: "Blob", data: [] }, 'an object with the keys "type, data"'],
  [new Date(0), "a Date"],
  [new Error(), "an Error"],
  [new Uint16Array(8), "a Uint16Array"],
  [new Float32Array(4), "a Float32Array"],
])("%o is named, with no advice", (value, found) => {
  expect(errorOf(() => guidkit.toUrn(value)).message).toBe(
    `GUID: expected a string or a Guid, found ${found}`,
  );
});

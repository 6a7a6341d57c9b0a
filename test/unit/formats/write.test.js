import { Guid } from "guidkit";
import { expect, test } from "vitest";
import { expectError } from "../../support/assertions.js";
import { FORMATS, formatHex } from "../../support/reference.js";

const HEX = "ca761232ed4211cebacd00aa0057b223";
const guid = Guid.parse(HEX);

test.each(FORMATS)("format %s, as a string and into bytes, in both cases", (format) => {
  const lower = formatHex(HEX, format);
  for (const [options, text] of [
    [undefined, lower],
    [{}, lower],
    [{ upper: false }, lower],
    [{ upper: true }, formatHex(HEX.toUpperCase(), format)],
  ]) {
    expect(guid.toString(format, options)).toBe(text);
    expect(guid.toString(format.toLowerCase(), options)).toBe(text);
    const target = Buffer.alloc(text.length + 3, "*");
    expect(guid.formatInto(target, 2, format, options)).toBe(text.length);
    expect(target.toString()).toBe(`**${text}*`);
  }
});

test("D at offset 0 is the default", () => {
  const target = Buffer.alloc(36);
  guid.formatInto(target);
  const text = formatHex(HEX, "D");
  expect([guid.toString(), guid.toString(""), `${guid}`, `${target}`]).toEqual([
    text,
    text,
    text,
    text,
  ]);
});

test("options count also with no format", () => {
  expect(guid.toString(undefined, { upper: true })).toBe(formatHex(HEX.toUpperCase(), "D"));
});

test("nothing is written without enough space", () => {
  const target = new Uint8Array(38);
  expectError(
    () => guid.formatInto(target, 1, "B"),
    RangeError,
    "target: expected 39 bytes, found 38",
  );
  expect(target).toEqual(new Uint8Array(38));
});

test.each([
  [["Q"], RangeError, 'format: expected N, D, B, P or X, found "Q"'],
  [["DD"], RangeError, 'format: expected N, D, B, P or X, found "DD"'],
  [[16], TypeError, "format: expected N, D, B, P or X, found 16"],
  [[null], TypeError, "format: expected N, D, B, P or X, found null"],
  [["D", true], TypeError, "options: expected an object, found boolean"],
  [["D", null], TypeError, "options: expected an object, found null"],
  [["D", { upper: 1 }], TypeError, "upper: expected a boolean, found 1"],
])("toString refuses %j", (args, ErrorClass, message) => {
  expectError(() => guid.toString(...args), ErrorClass, message);
});

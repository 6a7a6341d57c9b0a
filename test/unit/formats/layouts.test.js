import { expect, test } from "vitest";
import { exactLayout, patternOf } from "../../../src/formats/layouts.js";
import { SAMPLE } from "../../support/known-values.js";
import { FORMATS, formatHex } from "../../support/reference.js";

test.each(FORMATS)("the pattern of layout %s matches that format and no other", (format) => {
  const pattern = patternOf(exactLayout(format));
  expect(FORMATS.filter((other) => pattern.test(formatHex(SAMPLE.rfc, other)))).toEqual([format]);
});

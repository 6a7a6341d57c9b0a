import { formatGuids, Guid, parseGuids } from "guidkit";
import { expect, test } from "vitest";
import { exactLayout, formatOf, LAYOUTS, patternOf } from "../../../src/formats/layouts.js";
import { runCommand, success } from "../../support/command.js";
import { SAMPLE } from "../../support/known-values.js";
import { FORMATS, formatHex } from "../../support/reference.js";

test.each(FORMATS)("the pattern of layout %s matches that format and no other", (format) => {
  const pattern = patternOf(exactLayout(format));
  expect(FORMATS.filter((other) => pattern.test(formatHex(SAMPLE.rfc, other)))).toEqual([format]);
});

// This uses the library's own list, so that a new layout fails here until every part supports it.
test.each(LAYOUTS)("the layout %s is written and read, also by the command", async (layout) => {
  const format = formatOf(layout);
  const digits = [...SAMPLE.rfc];
  const text = layout.replace(/#/g, () => digits.shift());
  const guid = Guid.parse(SAMPLE.text);
  const ascii = Buffer.alloc(text.length);
  guid.formatInto(ascii, 0, format);
  const list = Buffer.from(formatGuids(guid.toBytes(), { format }));
  expect([
    guid.toString(format),
    guid.toString(format.toLowerCase()),
    `${ascii}`,
    `${list}`,
  ]).toEqual([text, text, text, `${text}\n`]);

  const read = [
    Guid.parse(text),
    Guid.parseExact(text, format),
    Guid.parseUtf8(ascii),
    Guid.fromBytes(parseGuids(list)),
  ];
  expect(read.map(String)).toEqual(read.map(() => SAMPLE.text));

  expect(await runCommand(["convert", "-f", format], SAMPLE.text)).toEqual(success(`${text}\n`));
  expect(await runCommand(["convert"], text)).toEqual(success(`${SAMPLE.text}\n`));
  const { formats } = JSON.parse((await runCommand(["inspect", "--json", text])).stdout);
  expect(formats).toMatchObject({ D: SAMPLE.text, [format]: text });
});

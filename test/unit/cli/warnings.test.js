import { describe, expect, test } from "vitest";
import { BYTE_NOTATIONS, NOTATIONS } from "../../../src/cli/notations.js";
import { failure, runCommand, success } from "../../support/command.js";
import { SAMPLE } from "../../support/known-values.js";
import { SAVINGS } from "../../support/planting.js";

const LINE = `${SAMPLE.text}\n`;
const BASE64 = Buffer.from(SAMPLE.windows, "hex").toString("base64");
const warning = (lines) =>
  `guidkit: warning: left out ${lines}, so the rows of the output do not line up with those of the input\n`;

describe.each([
  [[], SAMPLE.text],
  [["--from", "base64"], BASE64],
])("convert %j warns once about blank lines that move an id", (flags, id) => {
  test.each([
    ["#\n\n#\n", 0, warning("1 blank line (line 2)")],
    ["\ufeff\r\n#", 0, warning("1 blank line (line 1)")],
    ["#\r \t\r #\r\xa0\r\r#\r\r", 0, warning("3 blank lines (the first is line 2)")],
    ["id\n\n#\n\n#", 2, warning("1 blank line (line 4)")],
    ["id\n\n#\n#", 2, ""],
    ["\ufeff#\r\n#\r\n\r\n \r\n", 0, ""],
    ["\n\n", 0, ""],
  ])("in %j, with %i skipped", async (shape, skipLines, stderr) => {
    const stdout = LINE.repeat(shape.split("#").length - 1);
    const list = shape.replaceAll("#", id);
    const args = ["convert", ...flags, "--skip-lines", `${skipLines}`];
    for (const saved of [list, SAVINGS["UTF-16LE"](list.replace("\ufeff", ""))])
      expect(await runCommand(args, saved)).toEqual({ code: 0, stdout, stderr });
  });
});

test("find says that it found nothing, and its advice finds an id without dashes", async () => {
  const log = `user=${SAMPLE.rfc}`;
  expect(await runCommand(["find"], log)).toEqual(
    failure(
      "found no GUIDs; to find those without dashes, add --bare-digits, but for hex dumps use guidkit convert --from hex, with --order windows if the bytes are in .NET's order, or --order rfc if they are in RFC order; convert needs one dump on each line, without other text",
    ),
  );
  expect(await runCommand(["find", "--bare-digits"], log)).toEqual(success(LINE));
  expect(await runCommand(["find", "--bare-digits"], "user=")).toEqual(failure("found no GUIDs"));
});

test.each([
  [
    "windows",
    /for hex dumps use guidkit (.*), with (--order \w+) if the bytes are in \.NET's order/,
  ],
  ["rfc", /for hex dumps use guidkit (.*), with .* or (--order \w+) if they are in RFC order/],
])("find's advice reads a hex dump in %s order", async (order, pattern) => {
  for (const dump of [`0x${SAMPLE[order]}`, `X'${SAMPLE[order]}'`]) {
    const [, command, option] = pattern.exec((await runCommand(["find"], dump)).stderr);
    expect(await runCommand(`${command} ${option}`.split(" "), dump)).toEqual(success(LINE));
  }
});

test("find does not claim to have searched a file that it could not read", async () => {
  expect((await runCommand(["find", "no such file"])).stderr).not.toContain("found no");
});

test.each([
  [["find", "--bare-digit"], "--bare-digit"],
  [["--uper=1"], "--uper"],
  [["-n", "2", "-x"], "-x"],
  [["-k", "v7"], "-k"],
  [["new", "-k", "v7"], "-k"],
  [["-x", "find"], "-x"],
  [["--five", "name"], "--five"],
  [["fnid", "-x"], "-x"],
  [["--constructor"], "--constructor"],
])("%j names the unknown option", async (args, option) => {
  expect(await runCommand(args)).toEqual({
    ...failure(`unknown option ${option} (see guidkit --help)`),
    code: 2,
  });
});

test.each([
  ["name", "dns", "-5"],
  ["name", "dns", "--five"],
  ["find", "-5"],
  ["--upper", "convert", "-5"],
])("%s says how to pass an argument that starts with a dash", async (...args) => {
  const advice = "put -- before an argument that starts with a dash";
  expect(await runCommand(args)).toEqual({
    ...failure(`unknown option ${args.at(-1)}; ${advice} (see guidkit --help)`),
    code: 2,
  });
});

test("-- lets a name start with a dash", async () => {
  // From Python's uuid.uuid5.
  expect(await runCommand(["name", "dns", "--", "-5"])).toEqual(
    success("2c5930a3-2673-5d0e-a4f7-5d48b9639ad0\n"),
  );
});

test('"the first three" notations of the help are those that encode the bytes', async () => {
  expect((await runCommand(["--help"])).stdout).toContain("The first three encode the bytes");
  expect(NOTATIONS.slice(0, 3)).toEqual(BYTE_NOTATIONS);
});

test.each(NOTATIONS)("the advice of convert names $name, which reads the id", async ({ name }) => {
  const { stdout } = await runCommand(["convert", "-f", name], LINE);
  // Without its prefix, a hex dump is valid in format N.
  const list = name === "hex" ? `0x${stdout}` : stdout;
  expect((await runCommand(["convert"], list)).stderr).toMatch(new RegExp(`--from.* ${name}\\b`));
  expect(await runCommand(["convert", "--from", name], list)).toEqual(success(LINE));
});

test("two warnings are two lines", async () => {
  const { stderr } = await runCommand(["convert", "--skip-lines", "1"], `${LINE}\n${LINE}`);
  expect(stderr).toMatch(/^guidkit: warning: --skip-lines .*\nguidkit: warning: left out .*\n$/);
});

test("a header before ids in a notation gets the advice to skip it", async () => {
  expect((await runCommand(["convert", "--from", "hex"], "id\n")).stderr).toMatch(
    /found "i"; if it is a header, pass --skip-lines 1\n$/,
  );
});

const DASHED_BASE64URL = `-${"A".repeat(21)}`;

test.each([
  [[`x${DASHED_BASE64URL}`]],
  [[`${DASHED_BASE64URL}A`]],
  [["--", DASHED_BASE64URL, "more"]],
])("inspect %j is not taken for a base64url that needs --", async (args) => {
  const { code, stderr } = await runCommand(["inspect", ...args]);
  expect(code).not.toBe(0);
  expect(stderr).not.toContain("before a base64url");
});

import { devNull } from "node:os";
import { join } from "node:path";
import { PassThrough, Readable, Writable } from "node:stream";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { collector, failure, openForTest, runCommand, success } from "../../support/command.js";
import { ONLY_A_PART } from "../../support/finder-events.js";
import { RFC, SAMPLE } from "../../support/known-values.js";
import { makeProject } from "../../support/project.js";
import { formatHex } from "../../support/reference.js";

const [A, B] = [SAMPLE.text, RFC.v7];
const BOTH = `${A}\n${B}\n`;
const TYPO = A.replace("0", "O");
const struct = (text) => formatHex(text.replaceAll("-", ""), "X");

const USE_FIND = "use guidkit find, with --bare-digits if any have no dashes";

/** Files as real tools write them, and how convert's error for each ends. */
const FILES = {
  psql: [`  id  | name\n------+-----\n ${A} | one\n ${B} | two\n(2 rows)\n`, "pass --skip-lines 1"],
  sqlcmd: [`${A.toUpperCase()}\r\n${B.toUpperCase()}\r\n\r\n(2 rows affected)\r\n`, USE_FIND],
  csv: [Buffer.from(`\ufeff"é";"${A}"\r\n"b";"${B}"\r\n`, "utf16le"), USE_FIND],
  json: [JSON.stringify([A, B]), USE_FIND],
  registry: [`[HKEY_CLASSES_ROOT\\CLSID\\{${A}}]\r\n"AppID"="{${B}}"\r\n`, USE_FIND],
  header: [
    `DEFINE_GUID(One, ${struct(A).replace(/[{}]/g, "").replace(",0x88", ",\n  0x88")});\nGUID two = ${struct(B)};\n`,
    `it may be a C initializer; for GUIDs among other text, ${USE_FIND}`,
  ],
};

describe.each(Object.entries(FILES))("%s", (_, [file, advice]) => {
  test("find gives its ids", async () => {
    expect(await runCommand(["find"], file)).toEqual(success(BOTH));
  });

  test("convert refuses it, with advice that loses none", async () => {
    const { code, stdout, stderr } = await runCommand(["convert"], file);
    expect([code, stdout, stderr.slice(-advice.length - 1)]).toEqual([1, "", `${advice}\n`]);
  });
});

test.each(["(2 rows affected)", `${A},Ann`, `GUID one = ${struct(A)};`])(
  "convert's advice for the line %j keeps an id in format N on another line",
  async (line) => {
    const list = `${line}\n${B.replaceAll("-", "")}\n`;
    const { stderr } = await runCommand(["convert"], list);
    const [, ...args] = stderr.match(/guidkit (find).* (--[\w-]+)/);
    expect((await runCommand(args, list)).stdout).toContain(B);
  },
);

const folder = makeProject({
  a: `${A} ${TYPO}`,
  b: Buffer.from(`\ufeff${B}`, "utf16le"),
  cut: A.slice(0, 17),
});
const [a, b, cut] = ["a", "b", "cut"].map((name) => join(folder, name));
const NEAR_MISS = `Invalid GUID "${TYPO}" on line 1: expected a hex digit at its character 1, found "O" (U+004F)`;

test("each file is read on its own, and a near miss names its file", async () => {
  expect(await runCommand(["find", a, cut, "-", b], A.slice(17))).toEqual({
    code: 0,
    stdout: BOTH,
    stderr: `guidkit: ${a}: ${NEAR_MISS}\nguidkit: standard input: Invalid GUID "${A.slice(17)}" on line 1: ${ONLY_A_PART}\n`,
  });
});

test("the warning about UTF-16 also says how to search a binary file", async () => {
  expect(await runCommand(["find"], Buffer.from(`${A}\n${Buffer.from(B, "utf16le")}`))).toEqual({
    code: 0,
    stdout: `${A}\n`,
    stderr:
      "guidkit: Text in UTF-16 starts on line 2, and is not searched: save that part on its own, as UTF-8; to search the ASCII and UTF-16LE text of a binary file, run (strings FILE; strings -el FILE) | guidkit find\n",
  });
});

test("the warning about UTF-32 does not advise strings, which would find nothing", async () => {
  const { stderr } = await runCommand(["find"], `${A}\n${B.replace(/./g, "$&\0\0\0")}`);
  expect(stderr).toMatch(/^guidkit: Text in UTF-32 .* as UTF-8\n$/);
});

test("it exits with 1 if it finds none", async () => {
  expect(await runCommand(["find", "--bare-digits"], TYPO)).toEqual(
    failure(`${NEAR_MISS}\nguidkit: found no GUIDs`),
  );
});

test("it takes --bare-digits, and the flags of the output", async () => {
  expect(
    await runCommand(
      ["find", "--bare-digits", "-f", "hex", "--upper", "--order", "windows"],
      SAMPLE.rfc,
    ),
  ).toEqual(success(`${SAMPLE.windows.toUpperCase()}\n`));
});

test("it names each input that it cannot read, goes on, and fails", async () => {
  const none = join(folder, "none");
  const stdin = {
    async *[Symbol.asyncIterator]() {
      yield Buffer.from(`${A}\n`);
      throw new Error("EIO");
    },
  };
  const { code, stdout, stderr } = await runCommand(["find", folder, none, "-", b], "", { stdin });
  expect([code, stdout]).toEqual([1, BOTH]);
  expect(stderr.split("\n")).toEqual([
    `guidkit: ${folder} is a folder, but find takes files`,
    `guidkit: ENOENT: no such file or directory, stat '${none}'`,
    "guidkit: standard input: EIO",
    "",
  ]);
});

test("but a failure to write stops it", async () => {
  const stdout = new Writable({ write: (_piece, _, done) => done(new Error("ENOSPC")) });
  expect(await runCommand(["find", b, folder], "", { stdout })).toEqual(failure("ENOSPC"));
});

test("it skips the file that it writes to", async () => {
  const printed = [];
  const stdout = collector(printed);
  stdout.fd = openForTest(a);
  const stdin = Object.assign(Readable.from([Buffer.from(A)]), { fd: openForTest(a) });
  const { code, stderr } = await runCommand(["find", a, "-", b], "", { stdin, stdout });
  expect([code, printed.join("")]).toEqual([0, `${B}\n`]);
  expect(stderr).toBe(
    [a, "standard input"]
      .map((name) => `guidkit: ${name} is also the output, so it is skipped\n`)
      .join(""),
  );
});

test("a device that is both input and output, as a terminal is, is read", async () => {
  const stdin = Object.assign(Readable.from([Buffer.from(A)]), { fd: openForTest(devNull) });
  const stdout = Object.assign(new PassThrough(), { fd: stdin.fd });
  expect(await runCommand(["find"], "", { stdin, stdout })).toEqual(success(""));
});

test.each([
  ["*.h", "*.h"],
  ["a b?.h", '"a b?.h"'],
])("the wildcard in %s gets advice for each shell, on Windows only", async (name, pattern) => {
  const platform = vi.spyOn(process, "platform", "get");
  onTestFinished(() => platform.mockRestore());
  for (const command of ["find", "convert"]) {
    platform.mockReturnValue("linux");
    expect((await runCommand([command, name])).stderr).toMatch(/^guidkit: ENOENT[^.]*\.h'\n$/);
    platform.mockReturnValue("win32");
    expect((await runCommand([command, "missing.h"])).stderr).toMatch(/^guidkit: ENOENT/);
    expect(await runCommand([command, name])).toEqual(
      failure(
        `no file is named ${name}, and cmd and PowerShell do not expand wildcards. In PowerShell, pass (Get-Item ${pattern}).FullName. In cmd, put for %f in (${pattern}) do @ before the command, and pass "%f"`,
      ),
    );
  }
});

test.skipIf(process.platform === "win32")("a name may hold a star", async () => {
  const path = join(makeProject({ "*": A }), "*");
  expect(await runCommand(["find", path])).toEqual(success(`${A}\n`));
});

test("it prints before its input ends, and warns of each near miss once", async () => {
  const printed = [];
  const stdout = collector(printed);
  const stdin = {
    async *[Symbol.asyncIterator]() {
      yield Buffer.from(`${TYPO} ${A}\n`);
      yield Buffer.from(printed.join("") === `${A}\n` ? B : "");
    },
  };
  const { stderr } = await runCommand(["find"], "", { stdin, stdout });
  expect([printed.join(""), stderr]).toEqual([BOTH, `guidkit: ${NEAR_MISS}\n`]);
});

test("an id that is cut between two reads is found once", async () => {
  const stdin = Readable.from([A.slice(0, 20), A.slice(20)].map((text) => Buffer.from(text)));
  expect(await runCommand(["find"], "", { stdin })).toEqual(success(`${A}\n`));
});

test("a closed standard error costs no id", async () => {
  const stderr = new Writable({
    write: (_piece, _, done) => done(Object.assign(new Error(), { code: "EPIPE" })),
  });
  const stdin = Readable.from([TYPO.padEnd(5000), A].map((text) => Buffer.from(text)));
  expect(await runCommand(["find"], "", { stdin, stderr })).toEqual(success(`${A}\n`));
});

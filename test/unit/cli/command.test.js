import { mkdtempSync, readFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable, Writable } from "node:stream";
import { afterAll, describe, expect, test } from "vitest";
import { collector, failure, openForTest, runCommand, success } from "../../support/command.js";
import { RFC, SAMPLE } from "../../support/known-values.js";
import { FORMATS, formatHex } from "../../support/reference.js";

const folder = mkdtempSync(join(tmpdir(), "guidkit-"));
afterAll(() => rmSync(folder, { recursive: true }));

const outputOf = async (...args) => (await runCommand(args)).stdout;

describe("new", () => {
  test("one v4 in format D is the default", async () => {
    expect(await outputOf()).toMatch(
      /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}\n$/,
    );
  });

  test.each(Object.entries({ v1: 1, v4: 4, v6: 6, v7: 7, sqlserver: 8 }))(
    "--kind %s",
    async (kind, version) => {
      const output = await outputOf("new", "--kind", kind, "-n", "2", "-f", "n", "--upper");
      expect(output).toMatch(new RegExp(`^([\\dA-F]{12}${version}[\\dA-F]{19}\n){2}$`));
    },
  );

  test.each([0, 2048, 5000])("-n %i gives as many distinct lines", async (count) => {
    const lines = (await outputOf("-n", `${count}`)).split("\n");
    expect([lines.length, new Set(lines).size]).toEqual([count + 1, count + 1]);
  });
});

describe("name", () => {
  test.each([
    [["dns", RFC.name], RFC.v5],
    [["DNS", RFC.name, "--kind", "v3", "-f", "B", "--upper"], `{${RFC.v3.toUpperCase()}}`],
    [["{6ba7b810-9dad-11d1-80b4-00c04fd430c8}", RFC.name, "--kind", "v5"], RFC.v5],
    // From Python's uuid.uuid5.
    [["url", ""], "1b4db7eb-4057-5ddf-91e0-36dec72071f5"],
    [["oid", "--", "-é"], "1d90045a-196a-522e-b41b-a605107f3b2d"],
    [["x500", "cn=a"], "5c1fcbd6-0ab9-5b0d-9d61-5bcbb36ee6d0"],
  ])("%j", async (args, expected) => {
    expect(await runCommand(["name", ...args])).toEqual(success(`${expected}\n`));
  });

  test("a bad namespace or a damaged name is bad input", async () => {
    const reason = 'Invalid GUID "ldap": expected a hex digit at index 0, found "l" (U+006C)';
    expect(await runCommand(["name", "ldap", "a"])).toEqual(
      failure(`the namespace must be dns, url, oid, x500 or a GUID. ${reason}`),
    );
    expect(await runCommand(["name", "dns", "caf\ufffd"])).toEqual(
      failure(
        "the name contains U+FFFD, which suggests that the terminal did not pass it as UTF-8",
      ),
    );
  });
});

describe("inspect", () => {
  test("--json has these keys for good", async () => {
    const both = (encoding) => ({
      windows: Buffer.from(SAMPLE.windows, "hex").toString(encoding),
      rfc: Buffer.from(SAMPLE.rfc, "hex").toString(encoding),
    });
    const { time, ...rest } = JSON.parse(await outputOf("inspect", SAMPLE.rfc, "--json"));
    expect(time).toBe(
      new Date(Number(0x001122334455677n / 10_000n) + Date.UTC(1582, 9, 15)).toISOString(),
    );
    expect(rest).toEqual({
      formats: Object.fromEntries(FORMATS.map((format) => [format, formatHex(SAMPLE.rfc, format)])),
      version: 6,
      variant: "rfc",
      bytes: both("hex"),
      base64: both("base64"),
      base64Url: both("base64url"),
      fields: { data1: 0x00112233, data2: 0x4455, data3: 0x6677, data4: "8899aabbccddeeff" },
      otherOrder: formatHex(SAMPLE.windows, "D"),
    });
    expect(JSON.parse(await outputOf("inspect", RFC.v5, "--json")).time).toBeNull();
  });

  test("names each version, but only in the RFC variant", async () => {
    const names = [
      "not defined",
      "Gregorian time",
      "DCE security",
      "name-based, MD5",
      "random",
      "name-based, SHA-1",
      "Gregorian time, sortable",
      "Unix time, sortable",
      "custom",
    ];
    for (const [version, name] of names.entries()) {
      expect(await outputOf("inspect", `00000000-0000-${version}000-8000-000000000000`)).toContain(
        `Version    ${version} (${name})\n  Variant`,
      );
    }
    const output = await outputOf("inspect", "00000000-0000-4000-c000-000000000046");
    expect(output).toContain(
      "4 (no meaning in this variant)\n  Variant    microsoft\n  Time       none\n",
    );
  });

  test("bad text is bad input, on one line", async () => {
    const reason = String.raw`Invalid GUID "a\u000Ab": expected a hex digit at index 1, found "\u000A" (U+000A)`;
    expect(await runCommand(["inspect", "a\nb"])).toEqual(failure(reason));
  });
});

describe("convert", () => {
  test("reads a file or standard input, of more than one batch", async () => {
    const list = Buffer.from(`\ufeffid\r\n${`"${SAMPLE.text}"\r\n`.repeat(9000)}`, "utf16le");
    const file = join(folder, "list.csv");
    writeFileSync(file, list);
    const flags = ["--skip-lines", "1", "-f", "N", "--upper"];
    const expected = success(`${SAMPLE.rfc.toUpperCase()}\n`.repeat(9000));
    expect(await runCommand(["convert", file, ...flags])).toEqual(expected);
    expect(await runCommand(["convert", ...flags], list)).toEqual(expected);
    expect(await runCommand(["convert", "-"], SAMPLE.rfc)).toEqual(success(`${SAMPLE.text}\n`));
  });

  test("writes nothing if a line is bad", async () => {
    const reason =
      'Invalid GUID "z" on line 9001: expected a hex digit at column 1, found "z" (U+007A)';
    expect(await runCommand(["convert"], `${`${SAMPLE.text}\n`.repeat(9000)}z`)).toEqual(
      failure(reason),
    );
  });

  test("a header names the flag", async () => {
    expect((await runCommand(["convert"], `${"\n".repeat(9)}id`)).stderr).toMatch(
      /pass --skip-lines 10\n$/,
    );
  });

  test("fails on a list that the shell has emptied for its output, but may add to one", async () => {
    const path = join(folder, "own.txt");
    const writingTo = (flag) => Object.assign(collector([]), { fd: openForTest(path, flag) });
    writeFileSync(path, SAMPLE.text);
    expect(await runCommand(["convert", path], "", { stdout: writingTo("a") })).toEqual(
      success(""),
    );
    const streams = { stdout: writingTo("w") };
    streams.stdin = Object.assign(Readable.from([]), { fd: openForTest(path) });
    for (const [operand, name] of [
      [path, path],
      ["-", "standard input"],
    ]) {
      expect(await runCommand(["convert", operand], "", streams)).toEqual(
        failure(
          `${name} is also the output, so the shell has emptied it: restore it, and write to another file`,
        ),
      );
    }
    expect(await runCommand(["convert", path])).toEqual(success(""));
  });

  test("refuses a folder, a missing file, and input over the limit", async () => {
    const huge = join(folder, "huge.txt");
    writeFileSync(huge, "");
    truncateSync(huge, 1_500_000_001);
    const overLimit = (name) => failure(`${name} is over the limit of 1.5 GB: split the list`);
    expect(await runCommand(["convert", huge])).toEqual(overLimit(huge));
    const redirected = Object.assign(Readable.from([]), { fd: openForTest(huge) });
    const piped = Readable.from(new Array(1501).fill(Buffer.alloc(1_000_000)));
    for (const stdin of [redirected, piped])
      expect(await runCommand(["convert"], "", { stdin })).toEqual(overLimit("standard input"));
    expect(await runCommand(["convert", folder])).toEqual(
      failure(`${folder} is a folder, but convert takes one file`),
    );
    expect((await runCommand(["convert", join(folder, "no\n\nfile")])).stderr).toMatch(
      /^guidkit: ENOENT: no such file.*no file'\n$/,
    );
  });
});

test("--help and --version", async () => {
  const { version } = JSON.parse(readFileSync(new URL("../../../package.json", import.meta.url)));
  expect(await runCommand(["--version"])).toEqual(success(`${version}\n`));
  expect(await outputOf("convert", "-h")).toMatch(/^Usage:.*up to 1\.5 GB/s);
});

test.each([
  [["toString"], 'the command must be one of new, name, inspect, find, convert, not "toString"'],
  [["--kind", "v5"], '--kind must be one of v1, v4, v6, v7, sqlserver, not "v5"'],
  [["name", "dns", "a", "--kind", "v4"], '--kind must be one of v5, v3, not "v4"'],
  [["-f", "Q"], '-f must be one of N, D, B, P, X, base64, base64url, hex, urn, not "Q"'],
  [["-n", "1e3"], '-n must be a whole number, not "1e3"'],
  [["-n", "9007199254740992"], '-n must be a whole number, not "9007199254740992"'],
  [["convert", "--skip-lines=-1"], '--skip-lines must be a whole number, not "-1"'],
  [["--json"], "new has no option --json"],
  [["new", "3"], "new takes no arguments"],
  [["name", "dns"], "name takes a namespace and a name"],
  [["inspect"], "inspect takes one GUID"],
  [["convert", "a", "b"], "convert takes one file at most"],
  [["-n", "-1"], "Option '-n' argument is ambiguous"],
])("bad usage: %j", async (args, message) => {
  const { code, stdout, stderr } = await runCommand(args);
  expect([code, stdout]).toEqual([2, ""]);
  expect(stderr).toContain(`guidkit: ${message}`);
  expect(stderr).toMatch(/^.* \(see guidkit --help\)\n$/);
});

test("a closed pipe is quiet, and a full disk is not", async () => {
  const failing = (code) =>
    new Writable({
      write: (_piece, _encoding, done) => done(Object.assign(new Error(code), { code })),
    });
  for (const code of ["EPIPE", "EOF"])
    expect(await runCommand(["-n", "100000"], "", { stdout: failing(code) })).toEqual(success(""));
  const stdin = new Readable({
    read: () => stdin.destroy(Object.assign(new Error("EOF"), { code: "EOF" })),
  });
  expect(await runCommand(["find"], "", { stdin })).toEqual(failure("standard input: EOF"));
  expect(await runCommand([], "", { stdout: failing("ENOSPC") })).toEqual(failure("ENOSPC"));
});

import { Guid } from "guidkit";
import { describe, expect, test } from "vitest";
import { failure, runCommand, success } from "../../support/command.js";
import { RFC, SAMPLE } from "../../support/known-values.js";
import { SAVINGS } from "../../support/planting.js";

const spelt = (order, encoding) => Buffer.from(SAMPLE[order], "hex").toString(encoding);
const run = (line, input) => runCommand(line.split(" "), input);
const inspected = async (...args) =>
  JSON.parse((await runCommand(["inspect", "--json", ...args])).stdout);
const LINE = `${SAMPLE.text}\n`;
const BASE64 = spelt("windows", "base64");
const EITHER_ORDER =
  "--order windows if the bytes are in .NET's order, or --order rfc if they are in RFC order";

describe.each(["base64", "base64url", "hex"])("%s", (name) => {
  test.each([
    ["", "windows", "Windows"],
    [" --order windows", "windows", "Windows"],
    [" --order rfc", "rfc", "RFC"],
  ])("is written, read and inspected with %j", async (flag, order, orderName) => {
    const text = spelt(order, name);
    expect(await run(`convert -f ${name}${flag}`, LINE + LINE)).toEqual(
      success(`${text}\n${text}\n`),
    );
    expect(await run(`convert --from ${name.toUpperCase()}${flag}`, text)).toEqual(success(LINE));
    const marked = name === "hex" ? `0x${text}` : text;
    expect((await run(`inspect ${marked}${flag}`)).stdout).toContain(
      `${LINE}  Read as    ${name}, in ${orderName} byte order\n  Version`,
    );
    expect(await inspected(` ${marked}\n`, "--order", order)).toMatchObject({
      formats: { D: SAMPLE.text },
      notation: name,
      order,
    });
  });
});

test("a URN is written, read and inspected", async () => {
  const urn = `urn:uuid:${SAMPLE.text}`;
  expect(await run("convert -f urn", LINE)).toEqual(success(`${urn}\n`));
  expect(await run("convert -f urn --upper", LINE)).toEqual(
    success(`urn:uuid:${LINE.toUpperCase()}`),
  );
  expect(await run("convert --from urn -f hex --order rfc", urn)).toEqual(
    success(`${SAMPLE.rfc}\n`),
  );
  expect((await run(`inspect ${urn.toUpperCase()}`)).stdout).toContain(`${LINE}  Read as    urn\n`);
  const { notation, order } = await inspected(urn);
  expect([notation, order]).toEqual(["urn", undefined]);
});

test("new and name take a notation too", async () => {
  expect((await run("-n 2 -f base64")).stdout).toMatch(/^([\w+/]{22}==\n){2}$/);
  expect(await run(`name dns ${RFC.name} -f hex --order rfc`)).toEqual(
    success(`${RFC.v5.replaceAll("-", "")}\n`),
  );
});

test("32 bare digits are format N, and inspect says so", async () => {
  expect((await run(`inspect ${SAMPLE.rfc}`)).stdout).toContain(
    `${LINE}  Read as    format N (a hex dump must start with 0x)\n`,
  );
});

const separated = (separator) => SAMPLE.windows.match(/../g).join(separator);

test.each([
  `0X${SAMPLE.windows.toUpperCase()}`,
  separated(" "),
  separated(":"),
  separated("-"),
  separated(","),
  separated(", "),
  separated(" , "),
  `0x${separated("  ")}`,
  "33221100 5544 7766 8899aabbccddeeff",
  "33221100 5544 7766 8899 aabbccddeeff",
  "33221100 5544 7766 88 99 aa bb cc dd ee ff",
])("%j is a dump", async (dump) => {
  expect(await run("convert --from hex", dump)).toEqual(success(LINE));
  expect((await inspected(dump)).formats.D).toBe(SAMPLE.text);
  expect((await runCommand(["inspect", dump])).stderr).toBe("");
});

test.each([
  "3322 1100 5544 7766 8899 aabb ccdd eeff",
  "3322:1100:5544:7766:8899:AABB:CCDD:EEFF",
  "33221100  55447766  8899aabb  ccddeeff",
  "0x33221100 55447766 8899aabbccddeeff",
  "3322110055447766 8899aabbccddeeff",
])("the words of %j are read as they are written, with one warning", async (dump) => {
  const warning = `"${dump}" is grouped in words, so the id may be wrong: hexdump, od -x and debuggers print little-endian words, whose bytes are swapped (plain xxd does not swap them); print single bytes instead, with od -An -v -tx1\n`;
  expect(await run("convert --from hex", `${separated(" ")}\n "${dump}"\n${dump}\n`)).toEqual({
    ...success(LINE.repeat(3)),
    stderr: `guidkit: warning: line 2: ${warning}`,
  });
  expect(await runCommand(["inspect", dump])).toEqual({
    ...(await runCommand(["inspect", separated(" ")])),
    stderr: `guidkit: warning: ${warning}`,
  });
});

test("a dump with commas is not taken for a header, and is not skipped in silence", async () => {
  const dump = separated(", ");
  expect((await run("convert", dump)).stderr).not.toContain("header");
  expect((await run("convert --from hex --skip-lines 1", dump)).stderr).toContain("skips line 1");
});

describe("a list of decimal bytes", () => {
  const ADVICE =
    "to read decimal bytes, pass them as an array to Guid.fromBytes(array, order) in JavaScript";
  const bytesOf = (hex) => [...Buffer.from(hex, "hex")];
  const TWO_DIGITS = bytesOf("11111111222233334444555555555555");

  test.each([",", ", ", " "])("that is also hex gives a warning, with %j between", async (gap) => {
    const list = TWO_DIGITS.join(gap);
    const warning = `"${list}" was read as hex, so the id is wrong if its numbers are decimal; ${ADVICE}\n`;
    expect(await run("convert --from hex", `${list}\n${list}\n`)).toEqual({
      ...success("17171717-3434-5151-6868-858585858585\n".repeat(2)),
      stderr: `guidkit: warning: line 1: ${warning}`,
    });
    expect(await runCommand(["inspect", list])).toEqual({
      ...(await runCommand(["inspect", TWO_DIGITS.join("-")])),
      stderr: `guidkit: warning: ${warning}`,
    });
    expect(`${Guid.fromBytes(TWO_DIGITS, "windows")}`).toBe("11111111-2222-3333-4444-555555555555");
  });

  test.each([
    ["a leading zero", ["07", ...TWO_DIGITS.slice(1)].join()],
    ["a letter", [...TWO_DIGITS.slice(1), "1a"].join()],
    ["0x before it", `0x${TWO_DIGITS}`],
    ["colons", TWO_DIGITS.join(":")],
    ["no separators", TWO_DIGITS.join("")],
  ])("is not suspected in a dump with %s", async (_, dump) => {
    expect(await run("convert --from hex", dump)).toMatchObject({ code: 0, stderr: "" });
  });

  test("does not hide the warning about words on a later line", async () => {
    const list = `${TWO_DIGITS}\n${SAMPLE.windows.match(/.{4}/g).join(" ")}\n`;
    const { stderr } = await run("convert --from hex", list + list);
    expect(stderr).toMatch(/^.* line 1: .* decimal; .*\n.* line 2: .* grouped in words, .*\n$/);
  });

  test("with signs, as Java prints it, is not taken for a header", async () => {
    const list = `[${new Int8Array(bytesOf(SAMPLE.windows).reverse()).join(", ")}]`;
    expect((await run("convert --from hex", list)).stderr).toMatch(
      /expected a hex digit, found "\["\n$/,
    );
  });

  const bytes = bytesOf(SAMPLE.windows);
  test.each([
    bytes.join(),
    bytes.toReversed().join(" "),
    JSON.stringify(bytes),
    `[ ${bytes.join(", ")} ]`,
    `${bytes.join(", ")},`,
    new Array(16).fill(0).join(", "),
    // This one happens to have 32 digits.
    [1, 100, ...TWO_DIGITS.slice(2)].join(),
  ])("such as %s is refused by name, and never taken for a header", async (list) => {
    const cause = `Invalid hex dump "${list}": it seems to be 16 decimal numbers; ${ADVICE}`;
    expect(await run("convert --from hex", list)).toEqual(failure(`line 1: ${cause}`));
    expect(await runCommand(["inspect", list])).toEqual(failure(cause));
    expect((await run("convert", list)).stderr).not.toContain("header");
    expect((await run("convert --from hex --skip-lines 1", list)).stderr).toContain("skips line 1");
  });

  test.each([bytes.slice(1), [...bytes, 1]].map(String))(
    "has 16 numbers, unlike %s",
    async (list) => {
      expect((await run("convert --from hex", list)).stderr).toContain("expected 32 hex digits");
    },
  );
});

describe.each(["X'@'", "x'@'", "\\x@", "\\\\x@"])("a database's blob, written as %s,", (form) => {
  test.each(["windows", "rfc"])("is read with --order %s", async (order) => {
    const blob = form.replace("@", SAMPLE[order].toUpperCase());
    expect(await run(`convert --from hex --order ${order}`, ` ${blob}\n`)).toEqual(success(LINE));
    expect(await inspected(blob, "--order", order)).toMatchObject({
      formats: { D: SAMPLE.text },
      notation: "hex",
      order,
    });
  });

  test("leads to --order in every other attempt", async () => {
    const blob = form.replace("@", SAMPLE.windows);
    const question = `the byte order of "${blob}" is unknown: pass ${EITHER_ORDER}`;
    expect(await run(`inspect ${blob}`)).toEqual(failure(question));
    expect(await run("convert --from hex", blob)).toEqual(failure(`line 1: ${question}`));
    expect((await run("convert", blob)).stderr).toContain(`--from hex, with ${EITHER_ORDER}\n`);
  });
});

test("base64url may have Python's padding", async () => {
  const padded = `${spelt("windows", "base64url")}==`;
  expect(await run("convert --from base64url", padded)).toEqual(success(LINE));
  expect(await inspected(padded)).toMatchObject({
    formats: { D: SAMPLE.text },
    notation: "base64url",
  });
  expect((await run("convert --from base64", padded)).stderr).toMatch(/it may be base64url\n$/);
  for (const text of [padded.slice(0, -1), `${padded}=`, `A${padded}`, BASE64])
    expect((await run("convert --from base64url", text)).stderr).toContain(`GUID "${text}": `);
});

test("padded text that is valid in both alphabets is inspected as base64", async () => {
  expect((await inspected(`${"A".repeat(22)}==`)).notation).toBe("base64");
});

test.each([
  [`X'${SAMPLE.windows}00'`, "expected 32 hex digits, found 34"],
  [`\\x${SAMPLE.windows}'`, `expected a hex digit, found "'"`],
  [SAMPLE.text, "it is GUID text, which needs no --from"],
  [
    SAMPLE.text.replace("-", ""),
    "separate the bytes with spaces or colons, or separate all 16 with dashes or commas",
  ],
  [
    `3 ${SAMPLE.windows.slice(1)}`,
    "separate the bytes with spaces or colons, or separate all 16 with dashes or commas",
  ],
  [
    SAMPLE.windows.match(/.{8}/g).join(),
    "separate the bytes with spaces or colons, or separate all 16 with dashes or commas",
  ],
  [`${separated(",")},`, "it starts or ends with a separator"],
  [separated(",").replace("00", ""), "expected 32 hex digits, found 30"],
  [`0x${SAMPLE.windows}00`, "expected 32 hex digits, found 34"],
  [separated("-").slice(3), "expected 32 hex digits, found 30"],
  [`00-${separated("-")}`, "expected 32 hex digits, found 34"],
  [`${separated("-")}-00`, "expected 32 hex digits, found 34"],
  [`330x${SAMPLE.windows.slice(2)}`, 'expected a hex digit, found "x"'],
  [`😀${SAMPLE.windows.slice(1)}`, 'expected a hex digit, found "😀"'],
])("%j is not a dump", async (text, reason) => {
  expect(await run("convert --from hex", text)).toEqual(
    failure(`line 1: Invalid hex dump "${text}": ${reason}`),
  );
});

test.each([
  [SAMPLE.text.replace("-", ""), "Invalid GUID"],
  [`${SAMPLE.text.slice(0, 21)}A`, "Invalid GUID"],
  [`${SAMPLE.rfc.slice(0, 21)}A`, "Invalid GUID"],
  [`${SAMPLE.text} x`, "Invalid GUID"],
  [`x ${SAMPLE.rfc}`, "Invalid GUID"],
  [`12,${SAMPLE.text}`, "Invalid GUID"],
  [`${spelt("rfc", "base64url")}A`, "Invalid GUID"],
  [`${BASE64.slice(0, 22)}/`, "Invalid GUID"],
  [`a=urn:0x${SAMPLE.rfc}`, "Invalid GUID"],
  ["0x112233L, 0x4455, 0x6677", "it may be a C initializer: use guidkit find"],
  [BASE64.slice(0, 22), 'Invalid base64 GUID "MyIRAFVEd2aImaq7zN3u/w": expected "="'],
  [BASE64.slice(1), "Invalid base64 GUID"],
  ["0x3322", "Invalid hex dump"],
])("inspect refuses %j", async (text, cause) => {
  expect(await runCommand(["inspect", text])).toEqual({
    code: 1,
    stdout: "",
    stderr: expect.stringContaining(cause),
  });
});

test("convert says that an id of 22 characters ends too soon, and does not suggest base64", async () => {
  expect(await run("convert", `${LINE}6BA7B810-9DAD-11D1-80A\n`)).toEqual(
    failure(
      'Invalid GUID "6BA7B810-9DAD-11D1-80A" on line 2: expected a hex digit at column 23, found the end',
    ),
  );
});

test.each([..."0123456789ABCDEF"])(
  "a hex dump that is cut after %s is not base64",
  async (last) => {
    const cut = `0x33221100554477668A0${last}`;
    const tooShort = failure(`Invalid hex dump "${cut}": expected 32 hex digits, found 20`);
    expect(await run(`inspect ${cut}`)).toEqual(tooShort);
    expect(await run(`inspect ${cut} --order rfc`)).toEqual(tooShort);
    for (const line of ["convert", "convert --from hex", "convert --from base64"]) {
      const { code, stderr } = await run(line, cut);
      expect([code, stderr]).toEqual([1, expect.not.stringMatching(/may be base64|base64url/)]);
    }
  },
);

test("inspect reads base64url that starts with 0x", async () => {
  const spelt = "0xIRAFVEd2aImaq7zN3u_w";
  expect((await inspected(spelt)).bytes.windows).toBe(
    Buffer.from(spelt, "base64url").toString("hex"),
  );
});

test.each(["BB2E04F494542BF5DD12CB", "BB2E04F494542BF5DD12CB0", "nope"])(
  "inspect says that %s is invalid, and not that --order is useless",
  async (text) => {
    const { code, stderr } = await run(`inspect ${text} --order rfc`);
    expect([code, stderr]).toEqual([1, expect.stringContaining(`Invalid GUID "${text}"`)]);
  },
);

test.each(["urn:uuid:zz", "0x3322", "MyIRAFVEd2aImaq7zN3u/=="])(
  "inspect exits with 1 for the invalid %s, with or without --order",
  async (text) => {
    const result = await run(`inspect ${text} --order rfc`);
    expect(result).toEqual({ ...(await run(`inspect ${text}`)), code: 1 });
  },
);

test("a base64url that starts with a dash needs --", async () => {
  for (const id of [`-${"A".repeat(21)}`, `-f${"A".repeat(20)}`, `--${"_".repeat(19)}w`]) {
    const { code, stderr } = await run(`inspect ${id}`);
    expect([code, stderr]).toEqual([
      2,
      expect.stringContaining(`a dash: guidkit inspect -- ${id} `),
    ]);
    expect((await inspected("--", id)).base64Url.windows).toBe(id);
    expect((await run(`inspect ${id}==`)).stderr).toContain(`guidkit inspect -- ${id}== `);
    expect((await run(`name dns ${id}`)).stderr).not.toContain("inspect");
  }
});

describe("convert --from", () => {
  test.each(Object.entries(SAVINGS).filter(([name]) => name !== "a code page"))(
    "reads a list in %s",
    async (_, save) => {
      const list = save(`\r\n"${BASE64}"\r\n  \r${BASE64}\t\n\xa0" ${BASE64} "`);
      expect(await run("convert --from base64", list)).toEqual({
        ...success(LINE.repeat(3)),
        stderr: expect.stringContaining("2 blank lines (the first is line 1)"),
      });
    },
  );

  test("writes nothing if a line is bad", async () => {
    const reason =
      'Invalid base64 GUID "NULL": expected a base64 character at index 4, found the end';
    expect(await run("convert --from base64", `${`${BASE64}\n`.repeat(9000)}NULL`)).toEqual(
      failure(`line 9001: ${reason}`),
    );
    expect(await run("convert --from base64", BASE64.padEnd(4096))).toEqual(success(LINE));
    expect(await run("convert --from base64", `${BASE64.padEnd(20_000)}${BASE64}`)).toEqual(
      failure("line 1: the limit is 4096 characters"),
    );
  });

  test("advises skipping a header, but no id with a typo in it", async () => {
    const list = `ImmutableID\n${BASE64}`;
    expect((await run("convert --from base64", list)).stderr).toMatch(
      /header, pass --skip-lines 1\n$/,
    );
    expect(await run("convert --from base64 --skip-lines 1", list)).toEqual(success(LINE));
    const { stderr } = await run("convert --from base64url", spelt("rfc", "base64url").slice(1));
    expect(stderr).toMatch(/found the end\n$/);
  });
});

test.each([
  [`0x${SAMPLE.windows}`, `it is a hex dump: use guidkit convert --from hex, with ${EITHER_ORDER}`],
  [BASE64, "it may be base64: use guidkit convert --from base64, or base64url"],
  [`urn:uuid:${SAMPLE.text}`, "it is a URN: use guidkit convert --from urn"],
  [`1,${SAMPLE.rfc}`, "use guidkit find, with --bare-digits if any have no dashes"],
])("plain convert gives advice for %s", async (line, ending) => {
  expect((await run("convert", line)).stderr.slice(-ending.length - 1)).toBe(`${ending}\n`);
});

test("advice is reworded, but not the text that a message quotes", async () => {
  for (const text of [
    "findGuids",
    "findGuids with bareDigits",
    "skipLines: 1",
    "; it is a URN",
    "; it may be base64",
  ])
    expect((await runCommand(["inspect", text])).stderr).toContain(`"${text}": `);
});

describe("--skip-lines warns when it skips a GUID", () => {
  const warning = (line) =>
    `guidkit: warning: --skip-lines skips line ${line}, which contains or resembles a GUID\n`;
  const padding = " ".repeat(20_000);

  test.each([
    [`id\n["${RFC.v7}"]\n`, warning(2)],
    [`${RFC.v7.replace("0", "O")}\n\n`, warning(1)],
    [`"${spelt("rfc", "base64url")}"\n\n`, warning(1)],
    [`${padding}\n${padding}${RFC.v7}\n`, warning(2)],
    [`${padding}\n${BASE64}\n`, warning(2)],
    [`${padding}\n\n`, ""],
    ["id\n--\n", ""],
  ])("case %#", async (skipped, stderr) => {
    expect(await run("convert --skip-lines 2", skipped + LINE)).toEqual({
      code: 0,
      stdout: LINE,
      stderr,
    });
  });
});

test.each([
  ["--order rfc", "--order would do nothing: it applies only to base64, base64url and hex"],
  ["convert --from urn -f urn --order windows", "--order would do nothing"],
  [`inspect ${SAMPLE.rfc} --order rfc`, "--order would do nothing"],
  [`inspect urn:uuid:${SAMPLE.text} --order rfc`, "--order would do nothing"],
  ["-f hex --order big", '--order must be one of windows, rfc, not "big"'],
  ["-f base64 --upper", "--upper would change the value: base64 is case-sensitive"],
  ["find -f base64url --upper", "--upper would change the value: base64url is case-sensitive"],
  ["convert --from D", '--from must be one of base64, base64url, hex, urn, not "D"'],
  ["find --from hex", "find has no option --from"],
  [SAMPLE.text, "a GUID is not a command: to look at one, run guidkit inspect <GUID>"],
  [BASE64, "a GUID is not a command"],
])("bad usage: %s", async (line, message) => {
  expect(await run(line)).toEqual({
    code: 2,
    stdout: "",
    stderr: expect.stringContaining(`guidkit: ${message}`),
  });
});

test.each(["convert", "convert --from base64"])(
  "%s names an encoding that it does not read",
  async (line) => {
    for (const text of ["id\n", LINE]) {
      const wide = (mark) => Buffer.from(`${mark}${text}`.replace(/./gs, "$&\0"), "utf16le");
      for (const list of [wide(""), wide("\ufeff"), wide("").swap32(), wide("\ufeff").swap32()])
        expect((await run(line, list)).stderr).toMatch(
          /; UTF-32 is not supported: save the list as UTF-8\n$/,
        );
      expect((await run(line, Buffer.from(text, "utf16le"))).stderr).toMatch(
        /; UTF-16 must be passed as bytes.*\n$/,
      );
    }
  },
);

test.each(["", "-"])("a hex dump with %j between its bytes may end in digits", async (gap) => {
  const dump = "00000000000000000000000000000012".match(/../g).join(gap);
  expect(await runCommand(["convert", "--from", "hex"], dump)).toEqual(
    success("00000000-0000-0000-0000-000000000012\n"),
  );
});

test("inspect does not take format N for a hex dump because a space follows it", async () => {
  const { stdout } = await runCommand(["inspect", `${SAMPLE.rfc} `]);
  expect(stdout.split("\n")[0]).toBe(SAMPLE.text);
});

test.each(["not 00 11", "0011 22 not"])("inspect does not take %j for a hex dump", async (text) => {
  expect((await runCommand(["inspect", text])).stderr).toMatch(/^guidkit: Invalid GUID/);
});

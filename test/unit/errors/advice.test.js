// Each test reads the advice from a message, follows it, and checks the id that this gives.
import { createHash } from "node:crypto";
import * as guidkit from "guidkit";
import * as text from "guidkit/text";
import { describe, expect, test } from "vitest";
import { errorOf } from "../../support/assertions.js";
import { RFC, SAMPLE } from "../../support/known-values.js";
import { formatHex } from "../../support/reference.js";

const { Guid, GuidMap, GuidSet } = guidkit;
const WINDOWS_BYTES = Buffer.from(SAMPLE.windows, "hex");

/** Runs the code that `pattern` captures in the error of `work`, with the names in `scope`. */
function follow(work, pattern, scope) {
  const { message } = errorOf(work);
  expect(message).toMatch(pattern);
  const code = `return ${pattern.exec(message)[1]}`;
  return new Function(...Object.keys(scope), code)(...Object.values(scope));
}

test("guidFromHash says how to use an asynchronous hash", async () => {
  const hash = (data) => crypto.subtle.digest("SHA-256", data);
  const digest = await hash(Buffer.from("test"));
  const work = () => guidkit.guidFromHash(hash, "test");
  const guid = follow(work, /await the digest yourself, and use (.*)\), found/, { Guid, digest });
  expect(Buffer.from(guid.toBytes())).toEqual(
    createHash("sha256").update("test").digest().subarray(0, 16),
  );
});

const DNS_BYTES = Uint8Array.from(Buffer.from("6ba7b8109dad11d180b400c04fd430c8", "hex"));

test.each([
  ["bytes", DNS_BYTES],
  ["an ArrayBuffer", DNS_BYTES.buffer],
  ["a Guid", guidkit.NAMESPACE_DNS],
  ["a clone of a Guid", structuredClone(guidkit.NAMESPACE_DNS)],
])("guidkit/text says how to pass %s as a namespace or an id", (_, value) => {
  const scope = { fromBytes: text.fromBytes, Guid, value, order: "rfc" };
  for (const [work, expected] of [
    [(id) => text.guidV5(id, RFC.name), RFC.v5],
    [(id) => text.format(id, "N"), Buffer.from(DNS_BYTES).toString("hex")],
    [(id) => text.toBytes(id, "rfc"), DNS_BYTES],
  ]) {
    expect(work(follow(() => work(value), /; pass (.*)/, scope))).toEqual(expected);
  }
});

test.each([
  ["GuidMap", GuidMap, [[SAMPLE.text, "first"]]],
  ["GuidSet", GuidSet, [SAMPLE.text]],
])("%s says how to read its own clone", (_, Collection, items) => {
  const value = structuredClone(new Collection(items));
  const given = follow(() => new Collection(value), /, pass (.*)/, { Guid, value });
  expect(JSON.stringify([...new Collection(given)])).toBe(JSON.stringify(items));
});

test("fromBytes says how to read at an offset", () => {
  const bytes = Buffer.concat([Buffer.alloc(24), WINDOWS_BYTES, Buffer.alloc(3)]);
  const read = follow(() => Guid.fromBytes(bytes, 24), /at an offset, use (.*)/, { Guid });
  expect(`${read(bytes, 24)}`).toBe(SAMPLE.text);
  const part = follow(() => text.fromBytes(bytes, 24), /; pass (.*)/, { bytes, offset: 24 });
  expect(text.fromBytes(part)).toBe(SAMPLE.text);
});

test("fromBytes does not advise reading the start of other long input, which may be text", () => {
  const { message } = errorOf(() => Guid.fromBytes(Buffer.from(SAMPLE.text)));
  expect(message).toBe("bytes: expected 16 bytes, found 36");
});

const FOR_DUMP = /it is a hex dump: use (.*), with both from "guidkit"$/;

describe.each([
  ["Guid.parse", Guid.parse],
  ["parse of guidkit/text", text.parse],
])("%s names a function, and the module that exports it,", (_, parse) => {
  test.each([
    ["base64", /use (\w+) or \w+ from "guidkit"$/],
    ["base64url", /or (\w+) from "guidkit"$/],
  ])("for %s", (encoding, pattern) => {
    const spelt = WINDOWS_BYTES.toString(encoding);
    expect(`${follow(() => parse(spelt), pattern, guidkit)(spelt)}`).toBe(SAMPLE.text);
  });

  const DUMPS = ["0x@", "0X@", "X'@'", "x'@'", "\\x@", " \\x@\n", "\\\\x@", " \\\\x@\n"];

  test.each(DUMPS)("for the hex dump %j", (dump) => {
    for (const order of ["windows", "rfc"]) {
      const scope = { ...guidkit, text: dump.replace("@", SAMPLE[order]), order };
      expect(`${follow(() => parse(scope.text), FOR_DUMP, scope)}`).toBe(SAMPLE.text);
    }
  });

  test.each(DUMPS)("and its code for %j refuses a longer dump", (dump) => {
    const scope = { ...guidkit, text: dump.replace("@", `${SAMPLE.rfc}00`), order: "rfc" };
    const firstRow = dump.replace("@", SAMPLE.rfc);
    expect(() => follow(() => parse(firstRow), FOR_DUMP, scope)).toThrow("found 17");
  });

  test("for a C initializer", () => {
    const source = `${formatHex(SAMPLE.rfc, "X")};`;
    const [{ guid }] = follow(() => parse(source), /use (\w+) from "guidkit"$/, guidkit)(source);
    expect(`${guid}`).toBe(SAMPLE.text);
  });
});

test.each([
  "6BA7B810-9DAD-11D1-80A",
  " 6ba7b810-9dad-11d1-80A\n",
  "6BA7B810-9DAD-11D1-8OA",
  "AAAAAAAA-AAAA-AAAA-AAA",
  "6BA7B8109DAD11D180B40A",
  "11D1-80B4-00C04FD430CA",
  "0x33221100554477668A0A",
  " 0X33221100554477668a0A\n",
  "0xAAAAAAAAAAAAAAAAAAAA",
])("no message suggests that %j, which is part of an id, is base64", (part) => {
  for (const parse of [Guid.parse, text.parse, guidkit.parseGuids])
    expect(errorOf(() => parse(part)).message).toMatch(/, found (the end|"\S+" \(U\+\w+\))$/);
  expect(errorOf(() => guidkit.fromBase64(part)).message).not.toContain("base64url");
});

test.each([
  "6BAzB810-9DAD-11D1-80A",
  "c9a646d3-ct0y_ze4lIsjw",
  "-AAAAAAAAAAAAAAAAAAAAA",
  "AAAAAAAAAAAAAAAAAAAAAA",
  "0AAAAAAAAAAAAAAAAAAAAA",
  "AAEAAAAAAECAAAAAAAABAA",
  "AAAAAAAAcACAAAAAAAABAA",
  "0xIRAFVEd2aImaq7zN3u_w",
  "0x33221100554477668A0Q",
  "0x3322110055447766-A0A",
])("the base64url %j keeps its advice", (spelt) => {
  const read = follow(() => Guid.parse(spelt), /or (\w+) from "guidkit"$/, guidkit);
  expect(Buffer.from(read(spelt).toBytes())).toEqual(Buffer.from(spelt, "base64url"));
});

test("base64 with padding keeps its advice, even if it starts like a hex dump", () => {
  const spelt = "0x33221100554477668A0A==";
  const read = follow(() => Guid.parse(spelt), /use (\w+) or \w+ from "guidkit"$/, guidkit);
  expect(Buffer.from(read(spelt).toBytes())).toEqual(Buffer.from(spelt, "base64"));
});

test("fromBase64Url says to remove padding only if the text is then valid", () => {
  const bare = WINDOWS_BYTES.toString("base64url");
  expect(() => guidkit.fromBase64Url(`${bare}==`)).toThrow(/; remove the "=="$/);
  expect(`${guidkit.fromBase64Url(bare)}`).toBe(SAMPLE.text);
  const others = [`${bare}=`, `${bare}===`, `A${bare}==`, `${bare.slice(0, -1)}B==`];
  for (const other of [WINDOWS_BYTES.toString("base64"), ...others])
    expect(errorOf(() => guidkit.fromBase64Url(other)).message).not.toContain("remove");
});

const SWAP = /if you passed the name first, swap the arguments, because the namespace comes first/;
const AS_TEXT = /comes first; if the Guid really is the name, pass (name\.toString\(\))$/;

describe.each([
  ["guidV5", guidkit.guidV5, guidkit.NAMESPACE_DNS],
  ["guidV5 with a string", guidkit.guidV5, text.NAMESPACE_DNS],
  ["guidV5 of guidkit/text", text.guidV5, text.NAMESPACE_DNS],
  ["nameBased", guidkit.nameBased({ version: 5, hash: guidkit.sha1 }), guidkit.NAMESPACE_DNS],
])("%s", (_, derive, namespace) => {
  test("suggests a swap if only the second argument is a GUID", () => {
    expect(() => derive(RFC.name, namespace)).toThrow(SWAP);
    expect(`${derive(namespace, RFC.name)}`).toBe(RFC.v5);
  });

  test.each([RFC.name, Buffer.from(SAMPLE.text)])("suggests no swap for the name %s", (name) => {
    expect(() => derive("dns", name)).toThrow(/^Invalid namespace "dns": .*\(U\+006E\)$/);
  });
});

// From v5 and v3 of uuid 14. In `meantAsName`, the sample is the name and NAMESPACE_URL is the
// namespace. In `meantAsNamespace`, they are the other way round.
const FROM_UUID = {
  5: {
    meantAsName: "c92dfe22-ec7c-5566-9c9b-efb8587f37f6",
    meantAsNamespace: "ea329964-2eb4-506d-9e03-5847b7cf227d",
  },
  3: {
    meantAsName: "c87e64c9-5b69-3c5a-b4c4-a7288c50958c",
    meantAsNamespace: "90fc1ae4-6f87-3631-8acb-d5f337f4db4a",
  },
};
const asyncSha1 = (data) => crypto.subtle.digest("SHA-1", data);

describe.each([
  ["guidV5", guidkit.guidV5, 5],
  ["guidV3", guidkit.guidV3, 3],
  ["guidV5 of guidkit/text", (first, second) => text.guidV5(`${first}`, second), 5],
  ["guidV3 of guidkit/text", (first, second) => text.guidV3(`${first}`, second), 3],
  ["nameBased", guidkit.nameBased({ version: 5, hash: guidkit.sha1 }), 5],
  ["nameBasedAsync", guidkit.nameBasedAsync({ version: 5, hash: asyncSha1 }), 5],
])("%s, given an id and then a Guid,", (_, derive, version) => {
  const name = guidkit.NAMESPACE_URL;
  const attempt = async () => derive(SAMPLE.text, name);

  test("says to swap them if the first is the name", async () => {
    await expect(attempt()).rejects.toThrow(SWAP);
    expect(`${await derive(name, SAMPLE.text)}`).toBe(FROM_UUID[version].meantAsName);
  });

  test("then says to pass the Guid's text if the second is the name", async () => {
    await expect(attempt()).rejects.toThrow(AS_TEXT);
    expect(`${await derive(SAMPLE.text, name.toString())}`).toBe(
      FROM_UUID[version].meantAsNamespace,
    );
  });

  test("gives neither advice for a name of another type", async () => {
    await expect(async () => derive(SAMPLE.text, 5)).rejects.toThrow(/found 5$/);
  });
});

test.each([
  ["guidFromHash", (name) => guidkit.guidFromHash(guidkit.md5, name)],
  ["guidFromJavaName", guidkit.guidFromJavaName],
])("%s has no namespace, so it suggests no swap for a Guid", (_, derive) => {
  expect(() => derive(Guid.MAX)).toThrow(/a Guid; to hash its text, pass name\.toString\(\)$/);
});

test("a Guid as the name is reported before an invalid namespace", () => {
  for (const derive of [guidkit.guidV5, text.guidV5]) {
    const error = errorOf(() => derive(RFC.name, Guid.MAX));
    expect([error.name, error.message]).toEqual(["TypeError", expect.stringMatching(AS_TEXT)]);
  }
});

test("a message never cuts an emoji in half", () => {
  for (const start of ["", "\0"]) {
    for (let length = 70; length < 85; length++) {
      const { message } = errorOf(() => Guid.parse(`${start}${"x".repeat(length)}😀😀`));
      expect(decodeURIComponent(encodeURIComponent(message))).toBe(message);
      expect(message).toMatch(/^Invalid GUID "(\\u0000)?x+😀{0,2}"/u);
    }
  }
});

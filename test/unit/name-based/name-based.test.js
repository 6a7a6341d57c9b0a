import { createHash, webcrypto } from "node:crypto";
import { setImmediate as nextTurn } from "node:timers/promises";
import fc from "fast-check";
import {
  Guid,
  guidFromHash,
  guidFromJavaName,
  guidSequence,
  guidV3,
  guidV5,
  md5,
  NAMESPACE_DNS,
  NAMESPACE_OID,
  NAMESPACE_URL,
  NAMESPACE_X500,
  nameBased,
  nameBasedAsync,
  sha1,
} from "guidkit";
import { describe, expect, test } from "vitest";
import { expectError } from "../../support/assertions.js";
import { RFC } from "../../support/known-values.js";
import { formatHex } from "../../support/reference.js";

const nodeHash = (name) => (data) => createHash(name).update(data).digest();
const UTF16 = { encoding: "utf-16le" };

/** RFC 9562 over OpenSSL, in the DNS namespace. */
function expectedId(version, bytes) {
  const namespace = Buffer.from("6ba7b8109dad11d180b400c04fd430c8", "hex");
  const digest = nodeHash(version === 3 ? "md5" : "sha1")(Buffer.concat([namespace, bytes]));
  digest[6] = (digest[6] & 0x0f) | (version << 4);
  digest[8] = (digest[8] & 0x3f) | 0x80;
  return formatHex(digest.toString("hex", 0, 16), "D");
}

test.each([
  ["v3 (RFC 9562)", () => guidV3(NAMESPACE_DNS, RFC.name), RFC.v3],
  ["v5 (RFC 9562)", () => guidV5(NAMESPACE_DNS, RFC.name), RFC.v5],
  [
    "v8 over SHA-256 (RFC 9562)",
    () => nameBased({ version: 8, hash: nodeHash("sha256") })(NAMESPACE_DNS, RFC.name),
    RFC.v8Sha256,
  ],
  [
    "a namespace that is not an RFC UUID (input from uuidjs/uuid issue 511)",
    () => guidV5("de42f6ff-210c-da9c-a30e-1a4ac2743656", "test"),
    "bd6be041-a2ef-552b-98e2-7c6a78301b1c",
  ],
  [
    "a lone surrogate",
    () => guidV5(NAMESPACE_DNS, "a\ud83d"),
    "a05a5076-f5f6-52f6-b9a8-62688ee58a0a",
  ],
  [
    "C#'s new Guid(MD5(UTF-8))",
    () => guidFromHash(md5, "test"),
    "cd6b8f09-2146-73d3-cade-4e832627b4f6",
  ],
  [
    "C#'s new Guid(MD5(UTF-16))",
    () => guidFromHash(md5, "test", UTF16),
    "2e9e05c8-41c7-599f-0e79-d7f1b774bfe6",
  ],
  [
    "C#'s new Guid(SHA256(UTF-8)[..16]), from .NET 10",
    () => guidFromHash(nodeHash("sha256"), "test"),
    "81d0869f-4c88-657d-9a2f-eaa0c55ad015",
  ],
  ["Java (OpenJDK 17)", () => guidFromJavaName("test"), "098f6bcd-4621-3373-8ade-4e832627b4f6"],
  [
    "Java, from bytes",
    () => guidFromJavaName(Buffer.from("test")),
    "098f6bcd-4621-3373-8ade-4e832627b4f6",
  ],
  [
    "Java's lone surrogate (OpenJDK 17)",
    () => guidFromJavaName("a\ud83d"),
    "771d1f0f-5e79-3952-a552-2d3392ffbadb",
  ],
  [
    "Java's whole pair (OpenJDK 17)",
    () => guidFromJavaName("\ude00😀\ud83d"),
    "d8bdc63b-6105-3d6a-ba43-eaa33f561d4c",
  ],
])("the known value of %s", (_, derive, expected) => {
  expect(derive().toString()).toBe(expected);
});

test("the namespaces are the RFC's, and frozen", () => {
  for (const [digit, namespace] of Object.entries({
    0: NAMESPACE_DNS,
    1: NAMESPACE_URL,
    2: NAMESPACE_OID,
    4: NAMESPACE_X500,
  })) {
    expect(`${namespace}`).toBe(`6ba7b81${digit}-9dad-11d1-80b4-00c04fd430c8`);
    expect(Object.isFrozen(namespace)).toBe(true);
  }
});

describe.each([
  ["built-in v3", 3, guidV3],
  ["built-in v5", 5, guidV5],
  ["injected v3", 3, nameBased({ version: 3, hash: nodeHash("md5") })],
  ["injected v5", 5, nameBased({ version: 5, hash: nodeHash("sha1") })],
])("%s", (_, version, derive) => {
  function expectAgreement(name) {
    const utf8 = Buffer.from(name);
    expect(`${derive(NAMESPACE_DNS, name)}`).toBe(expectedId(version, utf8));
    expect(`${derive(NAMESPACE_DNS, utf8, UTF16)}`).toBe(expectedId(version, utf8));
    expect(`${derive(NAMESPACE_DNS, name, UTF16)}`).toBe(
      expectedId(version, Buffer.from(name.toWellFormed(), "utf16le")),
    );
  }

  test("agrees with OpenSSL on any text", () => {
    const unit = fc.constantFrom(
      ..."a\0\x7f\x80\u07ff\u0800\ud7ff\ue000\uffff",
      "\ud800",
      "\udbff",
      "\udc00",
      "\udfff",
    );
    fc.assert(fc.property(fc.string({ unit, maxLength: 40, size: "max" }), expectAgreement), {
      seed: 1,
    });
  });

  test("agrees with OpenSSL at every short length, and across the chunks of a long name", () => {
    for (let length = 0; length < 200; length++) expectAgreement("x".repeat(length));
    for (const length of [100, 4094, 4095, 4096, 8191]) {
      for (const ending of ["", "é", "😀", "\ud83d.", "a\ude00"])
        expectAgreement("x".repeat(length) + ending);
    }
    expectAgreement(`${"x".repeat(4096 + 47)}${"€".repeat(12_241)}`);
    expectAgreement(`${"€".repeat(23)}xx${"x".repeat(4071)}${"€".repeat(4096)}`);
  });
});

describe("an injected hash", () => {
  test("may keep, change and reuse bytes, and call guidkit", () => {
    const kept = [];
    const reused = new Uint8Array(20);
    function hash(data) {
      kept.push(data);
      reused.set(sha1(new Uint8Array(data.buffer)));
      data.fill(kept.length);
      guidV3(Guid.MAX, "meddling");
      return reused;
    }
    const name = Buffer.from(RFC.name);
    const v5 = nameBased({ version: 5, hash });
    const ids = [guidFromHash(hash, name), v5(NAMESPACE_DNS, name), v5(NAMESPACE_DNS, RFC.name)];
    expect(ids.map(String)).toEqual([
      `${guidFromHash(nodeHash("sha1"), RFC.name)}`,
      RFC.v5,
      RFC.v5,
    ]);
    expect(kept.map((data) => data[0])).toEqual([1, 2, 3]);
  });

  const v5Over = (hash) => nameBased({ version: 5, hash })(NAMESPACE_DNS, "");
  test.each([
    [
      () => v5Over(() => new Uint8Array(15)),
      RangeError,
      "the digest's length: expected at least 16, found 15",
    ],
    [() => v5Over(() => "ab"), TypeError, 'the digest: expected a Uint8Array, found "ab"'],
    [() => v5Over(() => {}), TypeError, "the digest: expected a Uint8Array, found undefined"],
    [
      () => v5Over(async (data) => sha1(data)),
      TypeError,
      "the digest: expected bytes, not a promise (use nameBasedAsync), found a Promise",
    ],
    [() => v5Over("sha1"), TypeError, 'hash: expected a function, found "sha1"'],
    [() => guidFromHash(null, ""), TypeError, "hash: expected a function, found null"],
    [
      () => nameBased({ version: 4, hash: sha1 }),
      RangeError,
      "version: expected 3, 5 or 8, found 4",
    ],
    [
      () => nameBasedAsync({ version: "5", hash: sha1 }),
      TypeError,
      'version: expected 3, 5 or 8, found "5"',
    ],
    [
      () => nameBasedAsync({ version: 5, hash: sha1, concurrent: 4 }),
      TypeError,
      "concurrent: expected a boolean, found 4",
    ],
    [() => nameBased(), TypeError, "version: expected 3, 5 or 8, found undefined"],
  ])("is checked %#", expectError);
});

describe("an asynchronous hash", () => {
  const names = ["a", "b", "c"];
  const expected = names.map((name) => expectedId(5, Buffer.from(name)));

  test("may be WebCrypto", async () => {
    const v5 = nameBasedAsync({
      version: 5,
      hash: (data) => webcrypto.subtle.digest("SHA-1", data),
    });
    const name = Buffer.from(RFC.name);
    const pending = v5(NAMESPACE_DNS, name);
    name.fill(0);
    expect(`${await pending}`).toBe(RFC.v5);
    expect(await v5(NAMESPACE_DNS, "é", UTF16)).toEqual(guidV5(NAMESPACE_DNS, "é", UTF16));
  });

  test("may reuse its buffer while calls overlap", async () => {
    const reused = new Uint8Array(20);
    async function hash(data) {
      reused.set(sha1(data));
      await nextTurn();
      return reused;
    }
    const derive = (name) => nameBasedAsync({ version: 5, hash })(NAMESPACE_DNS, name);
    const early = names.slice(0, 2).map(derive);
    await early[0];
    expect((await Promise.all([...early, derive(names[2])])).map(String)).toEqual(expected);
  });

  test("may call the function that it is injected into", async () => {
    let inner;
    const v5 = nameBasedAsync({
      version: 5,
      async hash(data) {
        if (data.at(-1) === "a".charCodeAt(0)) inner = await v5(NAMESPACE_DNS, "b");
        return sha1(data);
      },
    });
    expect([`${await v5(NAMESPACE_DNS, "a")}`, `${inner}`]).toEqual(expected.slice(0, 2));
  });

  test.each([
    [undefined, 1],
    [false, 1],
    [true, 3],
  ])("with concurrent: %s, %i hashes run at once", async (concurrent, count) => {
    let [running, most] = [0, 0];
    async function hash(data) {
      most = Math.max(most, ++running);
      await nextTurn();
      running--;
      return sha1(data);
    }
    const v5 = nameBasedAsync({ version: 5, hash, concurrent });
    const ids = await Promise.all(names.map((name) => v5(NAMESPACE_DNS, name)));
    expect([ids.map(String), most]).toEqual([expected, count]);
  });

  test("one that never settles blocks the queue, but no concurrent call", async () => {
    const hash = async (data) => (data.length === 16 ? new Promise(() => {}) : sha1(data));
    const [queued, concurrent] = [false, true].map((flag) =>
      nameBasedAsync({ version: 5, hash, concurrent: flag }),
    );
    const outcomeOf = (v5) =>
      Promise.race([v5(NAMESPACE_DNS, "a").then(String), nextTurn("stuck")]);
    concurrent(NAMESPACE_DNS, "");
    expect([await outcomeOf(concurrent), await outcomeOf(queued)]).toEqual([
      expected[0],
      expected[0],
    ]);
    queued(NAMESPACE_DNS, "");
    expect([await outcomeOf(concurrent), await outcomeOf(queued)]).toEqual([expected[0], "stuck"]);
  });

  test.each([false, true])(
    "a failure rejects its own call alone (concurrent: %s)",
    async (concurrent) => {
      const digests = [
        () => Promise.reject(new Error("down")),
        () => JSON.parse("{"),
        () => new ArrayBuffer(8),
        () => 16,
        sha1,
      ];
      const v5 = nameBasedAsync({ version: 5, hash: (data) => digests.shift()(data), concurrent });
      const results = await Promise.allSettled(
        ["a", "a", "a", "a", 5, "a"].map((name) => v5(NAMESPACE_DNS, name)),
      );
      expect(results.map(({ value, reason }) => reason?.name ?? `${value}`)).toEqual([
        "Error",
        "SyntaxError",
        "RangeError",
        "TypeError",
        "TypeError",
        expected[0],
      ]);
    },
  );
});

describe("guidSequence", () => {
  test("is the v5 of 0, 1 and so on (values from Python's uuid.uuid5)", () => {
    const [first, second] = guidSequence();
    expect([`${first}`, `${second}`]).toEqual([
      "b6c54489-38a0-5f50-a60a-fd8d76219cae",
      "11116e73-1c03-5de6-9130-5f9925ae8ab4",
    ]);
    expect(`${guidSequence(NAMESPACE_DNS, 41).next().value}`).toBe(
      expectedId(5, Buffer.from("41")),
    );
  });

  test("throws in place of repeating an id", () => {
    const sequence = guidSequence(Guid.EMPTY, Number.MAX_SAFE_INTEGER);
    sequence.next();
    expect(() => sequence.next()).toThrow(/^the position: /);
  });
});

test.each([
  [() => guidV5(NAMESPACE_DNS, 5), TypeError, "name: expected a string or a Uint8Array, found 5"],
  [
    () => guidFromJavaName([1]),
    TypeError,
    "name: expected a string or a Uint8Array, found an Array",
  ],
  [
    () => guidV5(new Uint8Array(16), ""),
    TypeError,
    "namespace: expected a string or a Guid, found a Uint8Array; use Guid.fromBytes(value, order)",
  ],
  [
    () => guidV5(NAMESPACE_DNS, "", "utf-16le"),
    TypeError,
    'options: expected an object, found "utf-16le"',
  ],
  [
    () => guidV3(NAMESPACE_DNS, "", { encoding: "utf16" }),
    RangeError,
    'encoding: expected "utf-8" or "utf-16le", found "utf16"',
  ],
  [() => guidSequence(null), TypeError, "namespace: expected a string or a Guid, found null"],
  [
    () => guidSequence(Guid.EMPTY, -1),
    RangeError,
    "start: expected an integer from 0 to 9007199254740991, found -1",
  ],
])("bad arguments %#", expectError);

test.each([63, 64, 191, 192, 4096, 4097, 9000])(
  "a name of %i characters is hashed whole",
  (length) => {
    const ascii = "0123456789~\x7f".repeat(length).slice(0, length);
    for (const name of [ascii, `\x80${ascii}`, `${ascii}é`, `${ascii}\ud7ff`, `${ascii}\ud800`]) {
      for (const encoding of ["utf-8", "utf-16le"]) {
        const expected = Buffer.concat([
          NAMESPACE_DNS.toBytes("rfc"),
          Buffer.from(name.toWellFormed(), encoding),
        ]);
        let given;
        const hash = (data) => {
          given = data;
          return createHash("sha1").update(data).digest();
        };
        const injected = nameBased({ version: 5, hash })(NAMESPACE_DNS, name, { encoding });
        expect(expected.equals(Buffer.from(given.buffer))).toBe(true);
        expect(guidV5(NAMESPACE_DNS, name, { encoding })).toEqual(injected);
      }
    }
  },
);

// A name must give the same bytes to hash, whatever the runtime can or cannot encode.
import { createHash } from "node:crypto";
import { afterEach, describe, expect, test, vi } from "vitest";
import { callsOf } from "../../support/assertions.js";
import { DOTNET_SAMPLE } from "../../support/dotnet-sample.js";
import { seededRandom } from "../../support/random.js";
import { importInRuntime, restoreRuntime } from "../../support/runtime-imitation.js";

const IS_WELL_FORMED = String.prototype.isWellFormed;

afterEach(() => {
  restoreRuntime();
  String.prototype.isWellFormed = IS_WELL_FORMED;
});

/** An `encodeInto` that first changes its text, and otherwise works. */
const changing = (change) => (work) => (text, view) => {
  const { read, written } = work(change(text), view);
  return { read: read === change(text).length ? text.length : 0, written };
};

/** An `encodeInto` that writes the right bytes, but changes its report. */
const reporting = (change) => (work) => (text, view) => change(work(text, view), text);

const LONE_SURROGATE = /[\ud800-\udfff]/gu;
const spoilingLongText = changing((text) =>
  text.length > 20 ? text.replace(LONE_SURROGATE, "é") : text,
);

/** Each takes the real `encodeInto`, and returns what the runtime has in its place. */
const ENCODERS = {
  "is correct": (work) => work,
  "is missing": () => undefined,
  "writes ? for a lone surrogate": changing((text) => text.replace(LONE_SURROGATE, "?")),
  "splits each surrogate pair": changing((text) => text.replace(/[\ud800-\udfff]/g, "\ufffd")),
  "reports characters as written": reporting(({ read }) => ({ read, written: read })),
  "reports bytes as read": reporting(({ written }) => ({ read: written, written })),
  "reports all as read": reporting(({ written }, text) => ({ read: text.length, written })),
  "spoils lone surrogates, but only in long text": spoilingLongText,
};

function load(polyfill, isWellFormed) {
  String.prototype.isWellFormed = isWellFormed;
  return importInRuntime({ wrap: (work, name) => (name === "encodeInto" ? polyfill(work) : work) });
}

const RUNTIMES = [
  ...Object.entries(ENCODERS).flatMap(([fault, polyfill]) => [
    [`an encodeInto that ${fault}`, () => load(polyfill, IS_WELL_FORMED)],
    [`an encodeInto that ${fault}, and no isWellFormed`, () => load(polyfill, undefined)],
  ]),
  ["an isWellFormed that accepts anything", () => load(spoilingLongText, () => true)],
  [
    "no TextEncoder",
    () => importInRuntime({}).finally(() => vi.stubGlobal("TextEncoder", undefined)),
  ],
];

const ALPHABETS = [
  "ab/\0\x7f",
  "ab \x80éÿ",
  "отчёт \u07ff",
  "日本\u0800\ud7ff\ue000\uffff",
  "a😀\u{10000}\u{10ffff}",
];
const ODD_UNITS = ["é", "€", "😀", "\ud83d", "\ude00", "\ude00\ud83d"];
/** The lengths at which a name goes to the runtime, needs another chunk, or outgrows a buffer. */
const THRESHOLDS = [2, 64, 192, 4096, 4096 + 64, 5456, 5461, 8192];

/** Seeded names in each alphabet, plain and with one odd character, at each length near a threshold. */
function* seededNames() {
  const random = seededRandom("names");
  for (const length of THRESHOLDS.flatMap((at) => [-2, -1, 0, 1, 2].map((step) => at + step))) {
    for (const alphabet of ALPHABETS.map((letters) => [...letters])) {
      const name = Array.from({ length }, () => random.pick(alphabet))
        .join("")
        .slice(0, length);
      const odd = random.pick(ODD_UNITS);
      const at = random.pick([0, random.below(length + 1), Math.max(0, length - odd.length)]);
      yield name;
      yield name.slice(0, at) + odd + name.slice(at + odd.length);
    }
  }
  // The widest names fill a buffer, and the others have a pair or a lone half at a chunk's edge.
  for (let length = 5454; length < 5464; length++) yield "€".repeat(length);
  for (const letter of "xя")
    for (const odd of ODD_UNITS)
      for (const length of [4094, 4095, 4096])
        yield letter.repeat(length) + odd + letter.repeat(100);
}

const NAMES = [...seededNames()];
const NAMESPACE = Buffer.from("6ba7b8109dad11d180b400c04fd430c8", "hex");
const sha1 = (data) => createHash("sha1").update(data).digest();

test("an engine without isWellFormed still copies a long ASCII name in one call", async () => {
  const { guidV5, NAMESPACE_DNS } = await load(ENCODERS["is correct"], undefined);
  const derive = () => guidV5(NAMESPACE_DNS, "x".repeat(1000));
  expect(callsOf(String.prototype, "charCodeAt", derive)).toBeLessThan(100);
});

describe.each(RUNTIMES)("with %s", (_, loadKit) => {
  test("a name is hashed as node:crypto hashes it, from a new array of exactly its size", async () => {
    const { guidFromHash, guidV5, NAMESPACE_DNS, nameBased } = await loadKit();
    const given = new Set();
    function hash(data) {
      given.add(data.buffer);
      return sha1(new Uint8Array(data.buffer));
    }
    const injected = nameBased({ version: 5, hash });
    // These digits are the same in either byte order, and have no version or variant bits.
    const tailOf = (hex) => hex.slice(18, 32);
    for (const [index, name] of NAMES.entries()) {
      const ids = [
        guidV5(NAMESPACE_DNS, name),
        injected(NAMESPACE_DNS, name),
        guidFromHash(hash, name),
      ];
      const digests = [NAMESPACE, NAMESPACE, ""].map((start) =>
        createHash("sha1").update(start).update(name).digest("hex"),
      );
      expect(
        ids.map((id) => tailOf(id.toString("N"))),
        `name ${index}`,
      ).toEqual(digests.map(tailOf));
    }
    expect(given.size).toBe(2 * NAMES.length);
  });

  test("a name gives the ids that were recorded from .NET", async () => {
    const { guidFromHash, guidV3, guidV5, md5 } = await loadKit();
    const recorded = DOTNET_SAMPLE.filter(([kind]) => kind === "name");
    expect(recorded.some(([, , name]) => /^[^\ud800-\udfff]{64,}я/u.test(name))).toBe(true);
    for (const [, namespace, name, answer] of recorded) {
      const [fromMd5, , v3, v5] = answer.split(" ");
      const ids = [guidFromHash(md5, name), guidV3(namespace, name), guidV5(namespace, name)];
      expect(ids.map(String)).toEqual([fromMd5, v3, v5]);
    }
  });
});

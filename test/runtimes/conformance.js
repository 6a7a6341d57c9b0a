// The known answers that every runtime must give. It uses the language alone, and no runtime object.
import { RFC, SAMPLE } from "../support/known-values.js";

const STRUCT = "{0x00112233,0x4455,0x6677,{0x88,0x99,0xaa,0xbb,0xcc,0xdd,0xee,0xff}}";

const FOUND_IN = `caf\xe9 "${SAMPLE.text}"${" ".repeat(70_000)}\r\nid = ${STRUCT.replace(",", "L, ")};`;
const HEX_SIZES = [0, 1, 16, 32, 33, 129, 300, 9000];

/** Names, with their ids in the DNS namespace from Python's uuid.uuid5 and uuid.uuid3. */
// biome-ignore format: a row for each name
const NAMES = [
  [RFC.name, RFC.v5, RFC.v3],
  ["José", "855b24aa-babc-5b09-bab3-94c642f8ea5d", "9571168f-59f7-32c9-a96d-55085bc93290"],
  ["x".repeat(1000), "f6d12730-a238-51ed-bf69-3689855f9bbf", "fc7824ed-b6de-340b-8ec5-8ce01b490bd7"],
  ["Größe ".repeat(50), "74ac907e-d663-5f75-9d74-4498d4f5b803", "76db84d1-9430-3d88-a6d1-150f116f1b52"],
  ["отчёт ".repeat(1000), "da15c2a7-6cf6-5f2e-a0a0-12e6e00dea87", "f237f527-32a2-35b1-b8c1-89629a87c682"],
  ["日本語".repeat(100), "c7a00f5d-24ac-5850-92c1-06f3ecb3ee49", "b0680512-f762-3dbf-9e88-f346d1e104ed"],
  ["é😀x".repeat(2000), "f0c73b49-ddd7-5c05-871b-9e04390ee96c", "3ddee892-12d4-3598-ab4f-b57f37277687"],
  // Python was given U+FFFD in place of the lone surrogate.
  [`${"é".repeat(100)}\ud83d`, "4f0e4ed1-096c-594d-8cad-401cda1e6d7f", "69646005-d0b4-34c6-be5b-200f7f3f2347"],
];

/** RFC 9562, section 6.6. */
const NAMESPACES = [0, 1, 2, 4].map((digit) => `6ba7b81${digit}-9dad-11d1-80b4-00c04fd430c8`);
const namespacesOf = (entry) =>
  ["DNS", "URL", "OID", "X500"].map((name) => entry[`NAMESPACE_${name}`]);

const ascii = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));

function failureOf(work) {
  try {
    return `no error, but ${work()}`;
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}

/** The outcome of `decodeHexInto`, and then the target, which has a spare byte at each end. */
function decodedInto(kit, hex) {
  const target = new Uint8Array(hex.length / 2 + 2);
  return `${failureOf(() => kit.decodeHexInto(hex, target, 1))} ${kit.encodeHex(target)}`;
}

/** The count that `work` returns, and then the text that it wrote after one spare byte. */
function asciiWrittenBy(size, work) {
  const target = new Uint8Array(size + 2).fill(0x2e);
  return `${work(target, 1)} ${Array.from(target, (code) => String.fromCharCode(code)).join("")}`;
}

/** Pairs of what the runtime gives and what it should, compared as text. */
async function answers(kit) {
  const { Guid, NAMESPACE_DNS: DNS } = kit;
  const guid = Guid.parse(SAMPLE.text);
  const list = `${SAMPLE.text}\n`.repeat(1000);
  const fixed = (text) =>
    kit.createGenerator({
      now: () => RFC.time,
      random: (bytes) => Guid.parse(text).write(bytes, 0, "rfc"),
    });
  const injected = kit.nameBased({ version: 5, hash: kit.sha1 });
  const later = kit.nameBasedAsync({ version: 5, hash: async (data) => kit.sha1(data).buffer });
  return [
    [
      ["N", "D", "B", "P", "X"].map((format) => guid.toString(format)),
      [SAMPLE.rfc, SAMPLE.text, `{${SAMPLE.text}}`, `(${SAMPLE.text})`, STRUCT],
    ],
    [Guid.parse(`\ufeff\x85${STRUCT.toUpperCase()}\u3000`), SAMPLE.text],
    [Guid.parseUtf8(ascii(`\xef\xbb\xbf${SAMPLE.text}\xc2\xa0`)), SAMPLE.text],
    [
      ["\u180e", "\u200b", "\ufeff"].map((space) => Guid.isValid(SAMPLE.text + space)),
      [false, false, false],
    ],
    [
      failureOf(() => Guid.parse("0\u200b")),
      String.raw`GuidFormatError: Invalid GUID "0\u200B": expected a hex digit at index 1, found "\u200B" (U+200B)`,
    ],
    [
      failureOf(() => Guid.parse("a\udc00é😀\u{e0041}\ud83d")).split('"')[1],
      "a\\uDC00é😀\\u{E0041}\\uD83D",
    ],
    [kit.encodeHex(guid.toBytes()), SAMPLE.windows],
    [Guid.fromBytes(kit.decodeHex(SAMPLE.rfc), "rfc"), SAMPLE.text],
    [Guid.fromFields(0x00112233, 0x4455, 0x6677, guid.toFields().data4), SAMPLE.text],
    [
      [Guid.from({ ...guid }).equals(guid), guid instanceof Guid, Guid.compare(guid, Guid.MAX)],
      [true, true, -1],
    ],
    [
      [Guid.parseExact(STRUCT, "X"), Guid.tryParse(STRUCT), Guid.tryFrom(guid)],
      new Array(3).fill(SAMPLE.text),
    ],
    [Guid.tryParseExact(STRUCT, "D"), undefined],
    [Guid.read(kit.decodeHex(`00${SAMPLE.windows}`), 1), SAMPLE.text],
    [asciiWrittenBy(36, (target, at) => guid.formatInto(target, at)), `36 .${SAMPLE.text}.`],
    // The hash code is from .NET 10.
    [
      [guid.hashCode(), guid.variant, guid.isEmpty, Guid.EMPTY.isEmpty, Guid.BYTE_LENGTH],
      [572662306, "rfc", false, true, 16],
    ],
    [
      [JSON.stringify(guid), guid.toPostgres()],
      [`"${SAMPLE.text}"`, SAMPLE.text],
    ],
    [new kit.GuidFormatError("Invalid", 3) instanceof SyntaxError, true],
    [namespacesOf(kit), NAMESPACES],
    [
      NAMES.map(([name]) => [kit.guidV5(DNS, name), kit.guidV3(DNS, name), injected(DNS, name)]),
      NAMES.map(([, v5, v3]) => [v5, v3, v5]),
    ],
    [await Promise.all(NAMES.map(([name]) => later(DNS, name))), NAMES.map(([, v5]) => v5)],
    [kit.guidV5(DNS, "a\ud83d"), "a05a5076-f5f6-52f6-b9a8-62688ee58a0a"],
    // The next two are from Python's hashlib and uuid.
    [
      ["test", "x".repeat(1000), "é😀x".repeat(2000)].map((name) =>
        kit.guidFromHash(kit.md5, name, { encoding: "utf-16le" }),
      ),
      [
        "2e9e05c8-41c7-599f-0e79-d7f1b774bfe6",
        "9d3cdd9e-4f39-961c-6a68-2c62218d9916",
        "1e00ca4a-e135-3823-1bd7-6d51035bce31",
      ],
    ],
    [kit.guidSequence().next().value, "b6c54489-38a0-5f50-a60a-fd8d76219cae"],
    [kit.guidFromJavaName("a\ud83d"), "771d1f0f-5e79-3952-a552-2d3392ffbadb"],
    [
      [fixed(RFC.v1).v1(), fixed(RFC.v6).v6(), fixed(RFC.v7).v7(), kit.v1ToV6(RFC.v1)],
      [RFC.v1, RFC.v6, RFC.v7, RFC.v6],
    ],
    [kit.v6ToV1(RFC.v6), RFC.v1],
    [kit.guidV8(kit.decodeHex("5c146b143c524afd938a375d0df1fbf6")), RFC.v8Sha256],
    [kit.compareSqlServer(`f${"0".repeat(31)}`, `${"0".repeat(31)}1`), -1],
    [fixed(SAMPLE.text).sqlServer().toString().slice(24), "017f22e279b0"],
    [kit.timestampOf(RFC.v1).getTime(), RFC.time],
    [kit.encodeHex(kit.parseGuids(list)), SAMPLE.windows.repeat(1000)],
    [
      kit.parseGuids(ascii(`\xff\xfe${list.replace(/./gs, "$&\0")}`)),
      kit.decodeHex(SAMPLE.windows.repeat(1000)),
    ],
    [kit.formatGuids(kit.parseGuids(ascii(list))), ascii(list)],
    [
      HEX_SIZES.map((size) => kit.encodeHex(kit.decodeHex(`00${"aF".repeat(size)}`).subarray(1))),
      HEX_SIZES.map((size) => "af".repeat(size)),
    ],
    [
      HEX_SIZES.map((size) =>
        asciiWrittenBy(2 * size, (target, at) =>
          kit.encodeHexInto(new Uint8Array(size).fill(0xaf), target, at, { upper: true }),
        ),
      ),
      HEX_SIZES.map((size) => `${2 * size} .${"AF".repeat(size)}.`),
    ],
    [
      HEX_SIZES.map((size) => failureOf(() => kit.decodeHex(`${"00".repeat(size)}0\u0130`))),
      HEX_SIZES.map(
        (size) =>
          `GuidFormatError: Invalid hex: expected a hex digit at index ${2 * size + 1}, found "\u0130" (U+0130)`,
      ),
    ],
    [
      HEX_SIZES.map((size) => decodedInto(kit, "aF".repeat(size))),
      HEX_SIZES.map((size) => `no error, but ${size} 00${"af".repeat(size)}00`),
    ],
    [
      HEX_SIZES.map((size) => decodedInto(kit, `${"aF".repeat(size)}0\u0130`).split("(U+0130)")[1]),
      HEX_SIZES.map((size) => ` ${"00".repeat(size + 3)}`),
    ],
    [
      [FOUND_IN, ascii(FOUND_IN), ascii(`\xff\xfe${FOUND_IN.replace(/./gs, "$&\0")}`)].map((text) =>
        Array.from(kit.findGuids(text), (found) => `${found.guid} ${found.line}`),
      ),
      new Array(3).fill([`${SAMPLE.text} 1`, `${SAMPLE.text} 2`]),
    ],
    [failureOf(() => kit.decodeHex("00😀")).slice(-14), '"😀" (U+1F600)'],
    [
      JSON.stringify([new kit.GuidSet([guid]), new kit.GuidMap(new Map([[guid, 1]]))]),
      `[["${SAMPLE.text}"],[["${SAMPLE.text}",1]]]`,
    ],
    [kit.guidSchema["~standard"].validate(STRUCT).value.toSqlString(), `'${SAMPLE.text}'`],
    [kit.toBase64(kit.fromBase64Url("00amyWGct0y_ze4lIsj2Mw")), "00amyWGct0y/ze4lIsj2Mw=="],
    [kit.toBase64Url(kit.fromBase64("00amyWGct0y/ze4lIsj2Mw==")), "00amyWGct0y_ze4lIsj2Mw"],
    [kit.toLdapFilter(guid), SAMPLE.windows.replace(/../g, "\\$&")],
    [kit.toUrn(kit.fromBigInt(BigInt(`0x${SAMPLE.rfc}`))), `urn:uuid:${SAMPLE.text}`],
    [kit.toBigInt(kit.fromUrn(`URN:uuid:${SAMPLE.text}`)), BigInt(`0x${SAMPLE.rfc}`)],
    [
      [new kit.GuidMap([[guid, 1]]).get(STRUCT), new kit.GuidSet([guid, STRUCT]).size],
      [1, 1],
    ],
  ];
}

function textAnswers(text) {
  const { NAMESPACE_DNS: DNS } = text;
  return [
    [
      [
        text.parse(STRUCT),
        text.parse(SAMPLE.text.toUpperCase()),
        text.tryParse("nope"),
        text.isValid(STRUCT),
      ],
      [SAMPLE.text, SAMPLE.text, undefined, true],
    ],
    [
      [text.format(SAMPLE.text, "X"), text.format(SAMPLE.text, "N", { upper: true })],
      [STRUCT, SAMPLE.rfc.toUpperCase()],
    ],
    [
      text.toBytes(SAMPLE.text),
      SAMPLE.windows.match(/../g).map((byte) => Number.parseInt(byte, 16)),
    ],
    [text.fromBytes(text.toBytes(SAMPLE.text, "rfc"), "rfc"), SAMPLE.text],
    [
      [text.isDashed(SAMPLE.text), text.isDashed(STRUCT), text.EMPTY],
      [true, false, "00000000-0000-0000-0000-000000000000"],
    ],
    [namespacesOf(text), NAMESPACES],
    [
      NAMES.map(([name]) => [text.guidV5(DNS, name), text.guidV3(DNS, name)]),
      NAMES.map(([, v5, v3]) => [v5, v3]),
    ],
    [new text.GuidFormatError("Invalid", 3).index, 3],
  ];
}

function randomIds(kit, text) {
  const generators = [
    kit.guidV1,
    kit.guidV4,
    kit.guidV6,
    kit.guidV7,
    kit.guidSqlServer,
    text.guidV4,
    text.guidV7,
    text.guidSqlServer,
  ];
  const failures = generators.map(failureOf);
  if (failures.every((failure) => /getRandomValues.*polyfill.*createGenerator/.test(failure)))
    return "advice given";
  const ids = generators.flatMap((generate) => Array.from({ length: 2000 }, () => generate()));
  return `${new kit.GuidSet(ids).size} distinct, versions ${[...new Set(ids.map((id) => kit.Guid.from(id).version))]}`;
}

export const WITH_CRYPTO = "56 known answers; random ids: 16000 distinct, versions 1,4,6,7,8";
export const WITHOUT_CRYPTO = "56 known answers; random ids: advice given";

/** One line that sums the runtime up. It throws at the first wrong answer. */
export async function conform(kit, text) {
  const pairs = [...(await answers(kit)), ...textAnswers(text)];
  pairs.forEach(([actual, expected], index) => {
    if (`${actual}` !== `${expected}`)
      throw new Error(`Answer ${index} is ${actual}, not ${expected}`);
  });
  return `${pairs.length} known answers; random ids: ${randomIds(kit, text)}`;
}

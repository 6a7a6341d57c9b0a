// The known answers that every runtime must give. It uses the language alone, and no runtime object.
import { RFC, SAMPLE } from "../support/known-values.js";

const STRUCT = "{0x00112233,0x4455,0x6677,{0x88,0x99,0xaa,0xbb,0xcc,0xdd,0xee,0xff}}";

const FOUND_IN = `caf\xe9 "${SAMPLE.text}"${" ".repeat(70_000)}\r\nid = ${STRUCT.replace(",", "L, ")};`;
const HEX_SIZES = [0, 1, 16, 32, 33, 129, 9000];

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
    [JSON.stringify(guid), `"${SAMPLE.text}"`],
    [
      [kit.guidV3(DNS, RFC.name), kit.guidV5(DNS, RFC.name), await later(DNS, RFC.name)],
      [RFC.v3, RFC.v5, RFC.v5],
    ],
    [kit.guidV5(DNS, "a\ud83d"), "a05a5076-f5f6-52f6-b9a8-62688ee58a0a"],
    // From Python's uuid.uuid5 and uuid.uuid3.
    [kit.guidV5(DNS, "x".repeat(1000)), "f6d12730-a238-51ed-bf69-3689855f9bbf"],
    [kit.guidV3(DNS, "é😀x".repeat(2000)), "3ddee892-12d4-3598-ab4f-b57f37277687"],
    [
      kit.guidFromHash(kit.md5, "test", { encoding: "utf-16le" }),
      "2e9e05c8-41c7-599f-0e79-d7f1b774bfe6",
    ],
    [kit.guidFromJavaName("a\ud83d"), "771d1f0f-5e79-3952-a552-2d3392ffbadb"],
    [
      [fixed(RFC.v1).v1(), fixed(RFC.v6).v6(), fixed(RFC.v7).v7(), kit.v1ToV6(RFC.v1)],
      [RFC.v1, RFC.v6, RFC.v7, RFC.v6],
    ],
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
      [text.guidV3(DNS, RFC.name), text.guidV5(DNS, RFC.name)],
      [RFC.v3, RFC.v5],
    ],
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

export const WITH_CRYPTO = "39 known answers; random ids: 16000 distinct, versions 1,4,6,7,8";
export const WITHOUT_CRYPTO = "39 known answers; random ids: advice given";

/** One line that sums the runtime up. It throws at the first wrong answer. */
export async function conform(kit, text) {
  const pairs = [...(await answers(kit)), ...textAnswers(text)];
  pairs.forEach(([actual, expected], index) => {
    if (`${actual}` !== `${expected}`)
      throw new Error(`Answer ${index} is ${actual}, not ${expected}`);
  });
  return `${pairs.length} known answers; random ids: ${randomIds(kit, text)}`;
}

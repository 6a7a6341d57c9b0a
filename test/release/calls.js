// A seeded call of each released export and member. `kit` is the copy that is called, and `given`
// makes its arguments: good ones, damaged ones, and now and then one of the wrong type.
import { createHash } from "node:crypto";
import { TARGETS } from "../support/fuzz-targets.js";
import { cSource, filler, SAVINGS } from "../support/planting.js";
import { FORMATS, formatHex } from "../support/reference.js";
import { anyText, randomHex, validText } from "../support/texts.js";

const JUNK = [undefined, null, -1, 0.5, 2 ** 32, "", "nope", {}, [], true, 1n, new ArrayBuffer(16)];
const NAME_PIECES = ["a", "é", "€", "😀", "\ud83d", "\ude00", "x".repeat(70), "y".repeat(4090)];
const sha256 = (data) => createHash("sha256").update(data).digest();

/** `maker` is the copy whose `Guid`s are passed in. */
export function argumentsFrom(random, maker) {
  const mostly =
    (make) =>
    (...args) =>
      random.oneIn(15) ? random.pick(JUNK) : make(...args);
  const oneOf = (...values) => mostly(() => random.pick(values));
  const value = () => maker.Guid.parse(randomHex(random));
  const text = () =>
    Array.from({ length: random.below(5) }, () => random.pick(NAME_PIECES)).join("");
  const ofVersion = (version) => randomHex(random).replace(/(?<=^.{12}).(...)./, `${version}$1a`);
  return {
    random,
    value,
    maker,
    guid: mostly(() => random.pick([value, value, () => validText(random)])()),
    dated: mostly(() => maker.Guid.parse(ofVersion(random.pick("1674")))),
    text: mostly(() => anyText(random)),
    id: mostly(() => validText(random)),
    fuzzed: mostly((target) => TARGETS[target].make(random)),
    bytes: mostly((size) => random.bytes(random.oneIn(15) ? size + 1 : size)),
    anyBytes: mostly(() =>
      random.bytes(random.pick([16, 32, random.below(130), random.below(9000)])),
    ),
    name: mostly(() => (random.oneIn(4) ? Buffer.from(text()) : text())),
    integer: mostly((limit) => random.below(limit)),
    format: oneOf(...FORMATS, "n", "x", undefined),
    order: oneOf("windows", "rfc", undefined),
    letterCase: oneOf(undefined, {}, { upper: true }, { upper: false }, { upper: 1 }),
    encoding: oneOf(undefined, { encoding: "utf-8" }, { encoding: "utf-16le" }, { encoding: "x" }),
    version: oneOf(3, 5, 8),
  };
}

/** Gives a call's result beside its target, so that a write before an error shows too. */
function writing(size, work) {
  const target = new Uint8Array(size).fill(0xee);
  try {
    return [work(target), target];
  } catch (error) {
    return [error, target];
  }
}

function useCollection(collection, { random, value, guid }, put) {
  const keys = [value(), value(), guid()];
  const results = Array.from({ length: 8 }, () => {
    const method = random.pick([put, put, "has", "delete", ...(put === "set" ? ["get"] : [])]);
    const result = collection[method](random.pick(keys), random.below(9));
    return result === collection || result;
  });
  collection.forEach((item, key) => {
    results.push(item, key);
  });
  const lists = [collection, collection.keys(), collection.values(), collection.entries()];
  return [
    results,
    collection.size,
    JSON.stringify(collection),
    lists.map((list) => [...list]),
    collection.clear(),
    collection.size,
  ];
}

const own = (kit, given) => kit.Guid.from(given.value());

export const STATIC_CALLS = {
  BYTE_LENGTH: ({ Guid }) => Guid.BYTE_LENGTH,
  EMPTY: ({ Guid }) => [Guid.EMPTY, Object.isFrozen(Guid.EMPTY)],
  MAX: ({ Guid }) => [Guid.MAX, Object.isFrozen(Guid.MAX)],
  name: ({ Guid }) => Guid.name,
  parse: ({ Guid }, { text }) => Guid.parse(text()),
  tryParse: ({ Guid }, { text }) => Guid.tryParse(text()),
  isValid: ({ Guid }, { text }) => Guid.isValid(text()),
  parseExact: ({ Guid }, { text, format }) => Guid.parseExact(text(), format()),
  tryParseExact: ({ Guid }, { text, format }) => Guid.tryParseExact(text(), format()),
  parseUtf8: ({ Guid }, { fuzzed }) => Guid.parseUtf8(fuzzed("utf8")),
  from: ({ Guid }, { random, guid, value, integer }) =>
    Guid.from(random.oneIn(2) ? guid() : { ...structuredClone(value()), hex14: integer(2 ** 25) }),
  tryFrom: ({ Guid }, { random, guid, value }) =>
    Guid.tryFrom(random.oneIn(2) ? guid() : structuredClone(value())),
  fromBytes: ({ Guid }, { bytes, order }) => Guid.fromBytes(bytes(16), order()),
  read: ({ Guid }, { bytes, integer, order }) => Guid.read(bytes(20), integer(6), order()),
  fromFields: ({ Guid }, { random, integer, bytes }) =>
    Guid.fromFields(
      integer(2 ** 32),
      integer(70_000),
      -random.below(35_000),
      ...(random.oneIn(2) ? [bytes(8)] : random.bytes(8)),
    ),
  compare: ({ Guid }, { guid }) => Guid.compare(guid(), guid()),
};

export const MEMBER_CALLS = {
  version: (kit, given) => own(kit, given).version,
  variant: (kit, given) => own(kit, given).variant,
  isEmpty: (kit, given) => [own(kit, given).isEmpty, kit.Guid.from(given.maker.Guid.EMPTY).isEmpty],
  hashCode: (kit, given) => own(kit, given).hashCode(),
  toJSON: (kit, given) => JSON.stringify(own(kit, given)),
  toPostgres: (kit, given) => own(kit, given).toPostgres(given.format()),
  toSqlString: (kit, given) => own(kit, given).toSqlString(),
  toFields: (kit, given) => own(kit, given).toFields(),
  toBytes: (kit, given) => own(kit, given).toBytes(given.order()),
  toString: (kit, given) => own(kit, given).toString(given.format(), given.letterCase()),
  write: (kit, given) =>
    writing(20, (target) => own(kit, given).write(target, given.integer(6), given.order())),
  formatInto: (kit, given) =>
    writing(70, (target) =>
      own(kit, given).formatInto(target, given.integer(6), given.format(), given.letterCase()),
    ),
  equals(kit, { value, guid }) {
    const other = value();
    return [other, `${other}`, guid()].map((item) => kit.Guid.from(other).equals(item));
  },
  constructor: (kit, { random, value, guid }) =>
    random.oneIn(2) ? new kit.Guid(guid()) : value() instanceof kit.Guid,
};

/** A call that passes one argument from each of these makers. */
const taking =
  (...makers) =>
  (work, given) =>
    work(...makers.map((maker) => (typeof maker === "string" ? given[maker]() : maker(given))));
const fuzzed = (target) => (given) => given.fuzzed(target);
const constant = (value) => [value, Object.isFrozen(value)];

/** These take the export itself. */
export const EXPORT_CALLS = {
  NAMESPACE_DNS: constant,
  NAMESPACE_OID: constant,
  NAMESPACE_URL: constant,
  NAMESPACE_X500: constant,
  GuidFormatError: (Class, { integer }) => [new Class("text", integer(9), integer(9)), Class.name],
  GuidMap: (Class, given) => [
    Class.name,
    useCollection(new Class(new given.maker.GuidMap([[given.guid(), 0]])), given, "set"),
  ],
  GuidSet: (Class, given) => [
    Class.name,
    useCollection(new Class(new given.maker.GuidSet([given.guid()])), given, "add"),
  ],
  compareSqlServer: taking("guid", "guid"),
  createGenerator(create, { random, integer }) {
    const generator = create({
      random: (bytes) => bytes.set(random.bytes(16)),
      now: () => integer(3),
    });
    return Object.entries(generator).map(([kind, generate]) => [kind, generate(), generate()]);
  },
  decodeHex: taking(fuzzed("hex")),
  decodeHexInto: (decode, given) =>
    writing(5000, (target) => decode(given.fuzzed("hex"), target, given.integer(9))),
  encodeHex: taking("anyBytes", "letterCase"),
  encodeHexInto: (encode, { anyBytes, integer, letterCase }) =>
    writing(17_000, (target) => encode(anyBytes(), target, integer(9), letterCase())),
  findGuids(find, { random }) {
    // Of other text a later release may find more, which release.test.js checks on its own.
    const bareDigits = random.oneIn(2);
    const hex = randomHex(random);
    const forms = [
      hex,
      formatHex(hex, random.pick(FORMATS)),
      cSource(hex, random.oneIn(2), random),
    ];
    const typo = `${formatHex(randomHex(random), "D").slice(1)};`;
    const text = random.pick(Object.values(SAVINGS))([...forms, typo].join(filler(random)));
    const misses = [];
    const onNearMiss = (error) => misses.push(error);
    return [[...find(random.oneIn(15) ? 1 : text, { bareDigits, onNearMiss })], misses];
  },
  formatGuids: (write, { random, bytes, format, order }) =>
    write(bytes(16 * random.below(20)), {
      format: format(),
      order: order(),
      upper: random.oneIn(2),
    }),
  parseGuids(read, { random, order }) {
    const [list, skipLines] = TARGETS.list.make(random);
    return read(list, { skipLines, order: order() });
  },
  fromBase64: taking(fuzzed("base64"), "order"),
  fromBase64Url: taking(fuzzed("base64"), "order"),
  fromBigInt: taking(
    ({ random }) => BigInt(`0x${randomHex(random)}`) * BigInt(random.below(4) - 1),
  ),
  fromUrn: taking(fuzzed("urn")),
  guidFromHash: taking(() => sha256, "name", "encoding"),
  guidFromJavaName: taking("name"),
  guidSchema: ({ "~standard": { version, vendor, validate, jsonSchema } }, { random, guid }) => {
    const { value, issues } = validate(guid());
    const target = random.pick(["draft-2020-12", "draft-07", "openapi-3.0"]);
    const schemas = [jsonSchema.input({ target }), jsonSchema.output({ target })];
    return [version, vendor, value, issues?.length, schemas];
  },
  guidSequence(sequence, { guid, integer }) {
    const [first, second] = sequence(guid(), integer(1000));
    return [first, second];
  },
  guidSqlServer: taking(),
  guidV1: taking(),
  guidV3: taking("guid", "name", "encoding"),
  guidV4: taking(),
  guidV5: taking("guid", "name", "encoding"),
  guidV6: taking(),
  guidV7: taking(({ random, integer }) => random.pick([undefined, integer(2 ** 48), new Date(5)])),
  guidV8: taking(({ bytes }) => bytes(16)),
  md5: taking("anyBytes"),
  sha1: taking("anyBytes"),
  nameBased: (create, { version, guid, name, encoding }) =>
    create({ version: version(), hash: sha256 })(guid(), name(), encoding()),
  nameBasedAsync: (create, { random, version, guid, name, encoding }) => {
    const concurrent = random.pick([undefined, false, true]);
    const derive = create({ version: version(), hash: async (data) => sha256(data), concurrent });
    return derive(guid(), name(), encoding());
  },
  timestampOf: taking("dated"),
  toBase64: taking("guid", "order"),
  toBase64Url: taking("guid", "order"),
  toBigInt: taking("guid"),
  toLdapFilter: taking("guid"),
  toUrn: taking("guid"),
  v1ToV6: taking("dated"),
  v6ToV1: taking("dated"),
};

/** The same for guidkit/text. */
export const TEXT_CALLS = {
  EMPTY: constant,
  NAMESPACE_DNS: constant,
  NAMESPACE_OID: constant,
  NAMESPACE_URL: constant,
  NAMESPACE_X500: constant,
  GuidFormatError: EXPORT_CALLS.GuidFormatError,
  parse: taking("text"),
  tryParse: taking("text"),
  isValid: taking("text"),
  isDashed: taking("text"),
  format: taking("id", "format", "letterCase"),
  toBytes: taking("text", "order"),
  fromBytes: taking(({ bytes }) => bytes(16), "order"),
  guidSqlServer: taking(),
  guidV3: taking("text", "name", "encoding"),
  guidV4: taking(),
  guidV5: taking("text", "name", "encoding"),
  guidV7: EXPORT_CALLS.guidV7,
};

// Every function that takes bytes, on each kind of memory. It runs in a browser, in a user's project.
import * as kit from "guidkit";
import * as text from "guidkit/text";

const { Guid } = kit;
const ID = "00112233-4455-6677-8899-aabbccddeeff";

export function failureOf(work) {
  try {
    return `no error, but ${work()}`;
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}

/** The outcome of each call, as text. `blank(size)` gives an array of the kind that is tested. */
export async function outcomesIn(blank) {
  const copy = (values) => {
    const bytes = blank(values.length);
    // A content script cannot call `set` on the page's bytes.
    for (let at = 0; at < values.length; at++) bytes[at] = values[at];
    return bytes;
  };
  const counting = (size) => copy(Array.from({ length: size }, (_, index) => 7 * index));
  const ascii = (source) => copy(new TextEncoder().encode(source));
  const written = (size, write) => {
    const target = blank(size);
    return [write(target), target];
  };
  const guid = Guid.parse(ID);
  const hash = (data) => copy(kit.sha1(data));
  const list = `${ID}\n`.repeat(500);
  const lists = [
    ascii(list),
    ascii(`é\n${list}`),
    copy([0xff, 0xfe, ...ascii(`\n${list}`.replace(/./gs, "$&\0"))]),
  ];
  const outcomes = [
    [Guid.fromBytes(counting(16)), Guid.read(counting(20), 4), text.fromBytes(counting(16))],
    [Guid.fromFields(1, 2, 3, counting(8)), kit.guidV8(counting(16))],
    [Guid.parseUtf8(ascii(ID)), Guid.parseUtf8(ascii(` ${guid.toString("X")}`))],
    [written(16, (target) => guid.write(target)), written(36, (target) => guid.formatInto(target))],
    kit.formatGuids(counting(16_000)),
    lists.map((bytes) => kit.parseGuids(bytes, { skipLines: 1 })),
    lists.map((bytes) => Array.from(kit.findGuids(bytes), Object.values)),
    Array.from(kit.findGuids(ascii(list.repeat(5))), Object.values),
    [Guid.parseUtf8, kit.parseGuids].map((parse) => failureOf(() => parse(ascii(`${ID}é`)))),
    failureOf(() => kit.parseGuids(ascii(`${list}nope`))),
  ];
  for (const size of [16, 200, 20_000]) {
    const [bytes, hex] = [counting(size), "aF".repeat(size)];
    outcomes.push([
      [kit.encodeHex(bytes), written(2 * size, (target) => kit.encodeHexInto(bytes, target))],
      kit.decodeHex(ascii(hex)),
      [`${hex}0`, `${hex}é`].map((digits) => failureOf(() => kit.decodeHex(ascii(digits)))),
      failureOf(() => kit.decodeHexInto(ascii(`zz${hex}`), blank(size + 1))),
      [hex, ascii(hex)].map((digits) =>
        written(size, (target) => kit.decodeHexInto(digits, target)),
      ),
      [kit.md5(bytes), kit.sha1(bytes), kit.guidFromJavaName(bytes), kit.guidFromHash(hash, bytes)],
      [kit.guidV3, kit.guidV5, text.guidV3, text.guidV5].map((derive) => derive(ID, bytes)),
      kit.nameBased({ version: 5, hash })(ID, bytes),
      await kit.nameBasedAsync({ version: 5, hash: (data) => crypto.subtle.digest("SHA-1", data) })(
        ID,
        bytes,
      ),
    ]);
  }
  return outcomes.map(String);
}

const BUFFERS = {
  plain: (size) => new ArrayBuffer(size),
  resizable: (size) => new ArrayBuffer(size, { maxByteLength: 2 * size }),
  shared: (size) => new SharedArrayBuffer(size),
  growable: (size) => new SharedArrayBuffer(size, { maxByteLength: 2 * size }),
};

export default async function run() {
  const results = {};
  // Each array has an offset, and follows its buffer's length.
  for (const [name, makeBuffer] of Object.entries(BUFFERS))
    results[name] = await outcomesIn((size) => new Uint8Array(makeBuffer(size + 1), 1));
  return results;
}

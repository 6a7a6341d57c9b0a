import { md5, sha1 } from "@noble/hashes/legacy.js";
import { concatBytes } from "@noble/hashes/utils.js";
import * as uuid from "uuid";
import { guidV3, guidV5, NAMESPACE_DNS, nameBased } from "../../dist/index.js";
import { aside, dashed, flat, group, ours, peer, TEXTS, textOf } from "./shared.js";

const NAME_LENGTHS = [0, 4, 10, 20, 50, 100, 500, 1000];

const NAMESPACE = uuid.parse(uuid.v5.DNS);
const KINDS = [
  { version: 5, builtIn: guidV5, uuidOf: uuid.v5, noble: sha1, algorithm: "sha1" },
  { version: 3, builtIn: guidV3, uuidOf: uuid.v3, noble: md5, algorithm: "md5" },
];

function utf16(name) {
  const units = new Uint16Array(name.length);
  for (let index = 0; index < name.length; index++) units[index] = name.charCodeAt(index);
  return new Uint8Array(units.buffer);
}

function stamped(digest, version) {
  digest[6] = (digest[6] & 0x0f) | (version << 4);
  digest[8] = (digest[8] & 0x3f) | 0x80;
  return digest;
}

function nameGroup(
  { version, builtIn, uuidOf, noble, algorithm },
  encoding,
  length,
  { createHash },
) {
  const names = flat(TEXTS.map((text) => text.padEnd(length, text).slice(0, length)));
  const options = encoding === "utf-8" ? undefined : { encoding };
  const encoder = new TextEncoder();
  const encode = options ? utf16 : (name) => encoder.encode(name);
  const overNoble = nameBased({ version, hash: noble });
  const overNode = nameBased({
    version,
    hash: (data) => createHash(algorithm).update(data).digest(),
  });
  return group(`v${version}, ${encoding}, ${length} characters`, [
    ours("guidkit", names, (name) => builtIn(NAMESPACE_DNS, name, options).toString()),
    aside("guidkit over @noble/hashes", names, (name) =>
      overNoble(NAMESPACE_DNS, name, options).toString(),
    ),
    createHash &&
      aside("guidkit over node:crypto", names, (name) =>
        overNode(NAMESPACE_DNS, name, options).toString(),
      ),
    peer("uuid", names, (name) => uuidOf(options ? utf16(name) : name, NAMESPACE)),
    peer("@noble/hashes", names, (name) =>
      textOf(stamped(noble(concatBytes(NAMESPACE, encode(name))), version)),
    ),
    createHash &&
      peer("node:crypto", names, (name) => {
        const digest = createHash(algorithm).update(NAMESPACE).update(name, encoding).digest();
        return dashed(stamped(digest, version).toString("hex"));
      }),
  ]);
}

export function nameGroups(host) {
  return KINDS.flatMap((kind) =>
    ["utf-8", "utf-16le"].flatMap((encoding) =>
      NAME_LENGTHS.map((length) => nameGroup(kind, encoding, length, host)),
    ),
  );
}

import { md5, sha1 } from "@noble/hashes/legacy.js";
import { concatBytes } from "@noble/hashes/utils.js";
import * as uuid from "uuid";
import { guidV3, guidV5, NAMESPACE_DNS, nameBased } from "../../dist/index.js";
import { aside, flat, group, ours, peer, TEXTS, textOf } from "./shared.js";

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

/** node:crypto at its best: one call, over a buffer that already holds the namespace. */
function overNodeCrypto({ Buffer, hash }, algorithm, version, encoding) {
  const message = Buffer.alloc(4096);
  message.set(NAMESPACE);
  const views = [];
  return (name) => {
    const size = 16 + message.write(name, 16, encoding);
    views[size] ??= message.subarray(0, size);
    const hex = hash(algorithm, views[size]);
    const variant = "89ab"[Number.parseInt(hex[16], 16) & 3];
    return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-${version}${hex.slice(13, 16)}-${variant}${hex.slice(17, 20)}-${hex.slice(20, 32)}`;
  };
}

function nameGroup({ version, builtIn, uuidOf, noble, algorithm }, encoding, length, host) {
  const names = flat(TEXTS.map((text) => text.padEnd(length, text).slice(0, length)));
  const options = encoding === "utf-8" ? undefined : { encoding };
  const encoder = new TextEncoder();
  const encode = options ? utf16 : (name) => encoder.encode(name);
  const injected = nameBased({ version, hash: (data) => host.hash(algorithm, data, "buffer") });
  const hasBunV5 = host.Bun && version === 5 && !options;
  return group(`v${version}, ${encoding}, ${length} characters`, [
    ours("guidkit", names, (name) => builtIn(NAMESPACE_DNS, name, options).toString()),
    host.hash &&
      aside("guidkit over node:crypto", names, (name) =>
        injected(NAMESPACE_DNS, name, options).toString(),
      ),
    peer("uuid", names, (name) => uuidOf(options ? utf16(name) : name, NAMESPACE)),
    peer("@noble/hashes", names, (name) =>
      textOf(stamped(noble(concatBytes(NAMESPACE, encode(name))), version)),
    ),
    host.hash && peer("node:crypto", names, overNodeCrypto(host, algorithm, version, encoding)),
    hasBunV5 && peer("Bun", names, (name) => host.Bun.randomUUIDv5(name, NAMESPACE)),
  ]);
}

export function nameGroups(host) {
  const [encodings, lengths] = host.isHeadline
    ? [
        ["utf-8", "utf-16le"],
        [10, 100, 1000],
      ]
    : [["utf-8"], [10]];
  return KINDS.flatMap((kind) =>
    encodings.flatMap((encoding) =>
      lengths.map((length) => nameGroup(kind, encoding, length, host)),
    ),
  );
}

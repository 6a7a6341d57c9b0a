import { md5, sha1 } from "@noble/hashes/legacy.js";
import { concatBytes } from "@noble/hashes/utils.js";
import * as uuid from "uuid";
import { decodeHex, guidV3, guidV5, NAMESPACE_DNS, nameBased } from "../../dist/index.js";
import { aside, flat, group, limit, NAMESPACE, ours, peer, TEXTS, textOf } from "./shared.js";

const KINDS = [
  { version: 5, builtIn: guidV5, uuidOf: uuid.v5, noble: sha1, algorithm: "sha1" },
  { version: 3, builtIn: guidV3, uuidOf: uuid.v3, noble: md5, algorithm: "md5" },
];

function stamped(digest, version) {
  digest[6] = (digest[6] & 0x0f) | (version << 4);
  digest[8] = (digest[8] & 0x3f) | 0x80;
  return digest;
}

/** node:crypto at its best: one call, over a buffer that already holds the namespace. */
function overNodeCrypto({ Buffer, hash }, algorithm, version, encoding) {
  const message = Buffer.alloc(16_384);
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

function nameGroup({ version, builtIn, uuidOf, noble, algorithm }, encoding, length, runtime) {
  const names = flat(
    TEXTS.slice(0, length > 1000 ? 64 : 1024).map((text) =>
      text.padEnd(length, text).slice(0, length),
    ),
  );
  const options = encoding === "utf-8" ? undefined : { encoding };
  const encoder = new TextEncoder();
  const { Buffer } = runtime;
  const utf16 = (name) => Buffer.from(name, "utf16le");
  const encode = options ? utf16 : (name) => encoder.encode(name);
  const injected = nameBased({ version, hash: (data) => runtime.hash(algorithm, data, "buffer") });
  const byHex = nameBased({ version, hash: (data) => decodeHex(runtime.hash(algorithm, data)) });
  // The limit of the injected hash: the hash alone, over bytes that are ready.
  const messages = names.map((name) => concatBytes(NAMESPACE, encode(name)));
  const hasBunV5 = runtime.Bun && version === 5 && !options;
  return group(`v${version}, ${encoding}, ${length} characters`, [
    ours("guidkit", names, (name) => builtIn(NAMESPACE_DNS, name, options).toString()),
    runtime.hash &&
      aside("guidkit, injected", names, (name) =>
        injected(NAMESPACE_DNS, name, options).toString(),
      ),
    runtime.hash &&
      aside("guidkit, injected, by hex", names, (name) =>
        byHex(NAMESPACE_DNS, name, options).toString(),
      ),
    runtime.hash && limit(messages, (message) => runtime.hash(algorithm, message, "buffer")),
    peer("uuid", names, (name) => uuidOf(options ? utf16(name) : name, NAMESPACE)),
    peer("@noble/hashes", names, (name) =>
      textOf(stamped(noble(concatBytes(NAMESPACE, encode(name))), version)),
    ),
    runtime.hash &&
      peer("node:crypto", names, overNodeCrypto(runtime, algorithm, version, encoding)),
    hasBunV5 && peer("Bun", names, (name) => runtime.Bun.randomUUIDv5(name, NAMESPACE)),
  ]);
}

export function nameGroups(runtime) {
  const [v5, v3] = KINDS;
  const short = KINDS.map((kind) => nameGroup(kind, "utf-8", 10, runtime));
  if (!runtime.isNode) return short;
  return [
    ...short,
    ...[100, 1000, 10_000].map((length) => nameGroup(v5, "utf-8", length, runtime)),
    ...[10, 100, 1000].map((length) => nameGroup(v5, "utf-16le", length, runtime)),
    nameGroup(v3, "utf-8", 1000, runtime),
  ];
}

import { md5, sha1 } from "@noble/hashes/legacy.js";
import * as uuid from "uuid";
import { decodeHex, guidV3, guidV5, NAMESPACE_DNS, nameBased } from "../../dist/index.js";
import { BY_HAND, INJECTED, INJECTED_BY_HEX, NAME_CASES, NAME_FILLINGS } from "../sweeps.js";
import { formatterFor, stamped } from "./by-hand.js";
import { aside, flat, group, NAMESPACE, ours, peer, TEXTS } from "./shared.js";

const KINDS = [
  { version: 5, builtIn: guidV5, uuidOf: uuid.v5, noble: sha1, algorithm: "sha1" },
  { version: 3, builtIn: guidV3, uuidOf: uuid.v3, noble: md5, algorithm: "md5" },
];

const encoder = new TextEncoder();

/** Returns a function that encodes a name in a reused buffer, after `prefix`, and returns both. */
function reusingEncoder({ Buffer }, encoding, prefix = []) {
  const message = Buffer?.alloc(16_384) ?? new Uint8Array(16_384);
  message.set(prefix);
  const rest = message.subarray(prefix.length);
  const method = encoding === "utf-8" ? "utf8Write" : "ucs2Write";
  const views = [];
  return (name) => {
    const size = Buffer ? rest[method](name) : encoder.encodeInto(name, rest).written;
    views[size] ??= message.subarray(0, prefix.length + size);
    return views[size];
  };
}

/** Node creates a string more quickly than a Buffer, so the digest is requested as a string. */
function overNodeCrypto({ algorithm, version }, encoding, runtime) {
  const encode = reusingEncoder(runtime, encoding, NAMESPACE);
  const format = formatterFor(runtime);
  const bytes = new Uint8Array(16);
  return (name) => {
    const digest = runtime.hash(algorithm, encode(name), "latin1");
    for (let at = 0; at < 16; at++) bytes[at] = digest.charCodeAt(at);
    return format(stamped(bytes, 0, version), 0);
  };
}

/** Each name starts from a copy of a hash that has already read the namespace. */
function overNoble({ noble, version }, encoding, runtime) {
  const encode = reusingEncoder(runtime, encoding);
  const format = formatterFor(runtime);
  const [prepared, copy] = [noble.create().update(NAMESPACE), noble.create()];
  const digest = new Uint8Array(noble.outputLen);
  return (name) => {
    prepared._cloneInto(copy).update(encode(name)).digestInto(digest);
    return format(stamped(digest, 0, version), 0);
  };
}

/** `uuid` takes a string only as UTF-8, and is slow to encode a long one. */
export function uuidForms(uuidOf, names, encoding, runtime) {
  const encode = reusingEncoder(runtime, encoding);
  return [
    encoding === "utf-8" && peer("uuid, from a string", names, (name) => uuidOf(name, NAMESPACE)),
    peer("uuid, from a reused buffer", names, (name) => uuidOf(encode(name), NAMESPACE)),
  ];
}

function nameGroup({ label, length, language, version, encoding }, runtime) {
  const kind = KINDS.find((candidate) => candidate.version === version);
  const { builtIn, uuidOf, algorithm, noble } = kind;
  const names = flat(
    TEXTS.slice(0, length > 100 ? 64 : 1024).map((text) =>
      text.slice(0, 10).padEnd(length, NAME_FILLINGS[language]),
    ),
  );
  const options = encoding === "utf-8" ? undefined : { encoding };
  const injecting = (name, hash) => {
    const derive = nameBased({ version, hash });
    return aside(name, names, (text) => derive(NAMESPACE_DNS, text, options).toString());
  };
  const hasBunV5 = runtime.Bun && version === 5 && !options;
  return group(label, [
    ours("guidkit", names, (name) => builtIn(NAMESPACE_DNS, name, options).toString()),
    injecting(INJECTED, runtime.hash ? (data) => runtime.hash(algorithm, data, "buffer") : noble),
    runtime.hash && injecting(INJECTED_BY_HEX, (data) => decodeHex(runtime.hash(algorithm, data))),
    ...uuidForms(uuidOf, names, encoding, runtime),
    peer("@noble/hashes", names, overNoble(kind, encoding, runtime)),
    runtime.hash &&
      peer(`${BY_HAND}, around node:crypto`, names, overNodeCrypto(kind, encoding, runtime)),
    hasBunV5 && peer("Bun", names, (name) => runtime.Bun.randomUUIDv5(name, NAMESPACE)),
  ]);
}

export function nameGroups(runtime) {
  // Without Buffer, the alternatives cannot write UTF-16.
  const cases = NAME_CASES.filter(({ encoding }) => encoding === "utf-8" || runtime.Buffer);
  return cases.map((nameCase) => nameGroup(nameCase, runtime));
}

import { deepEqual, equal, ok } from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { runInNewContext } from "node:vm";
import { BUNDLES, bundle, gzippedSize } from "../support/bundle.js";
import { ROOT } from "../support/project.js";

for (const { names, limit } of BUNDLES) {
  test(`${names} is at most ${limit} bytes, minified and gzipped`, (context) => {
    const size = gzippedSize(names);
    context.diagnostic(`${size} bytes`);
    ok(size <= limit, `${size} bytes`);
  });
}

// A name that only its part of the library declares.
const PARTS = {
  value: "guidOf",
  md5: "MD5",
  sha1: "SHA1",
  hashBuffer: "hashers",
  pool: "pool",
  clock: "RisingClock",
  gregorian: "GREGORIAN_RANGE",
  hexEncoder: "chunkEncoders",
  pairValues: "makePairValues",
  namespaces: "NAMESPACE_DNS",
  finder: "CLUE",
  collections: "keyOf",
};

for (const [names, expected] of [
  ["*", Object.keys(PARTS)],
  ["{ Guid }", ["value"]],
  ["{ guidV5 }", ["value", "sha1", "hashBuffer"]],
  ["{ guidV3 }", ["value", "md5", "hashBuffer"]],
  ["{ nameBased, nameBasedAsync, guidFromHash }", ["value"]],
  ["{ guidV4 }", ["value", "pool"]],
  ["{ guidV7 }", ["value", "pool", "clock"]],
  ["{ timestampOf }", ["value", "gregorian"]],
  ["{ encodeHex }", ["hexEncoder"]],
  ["{ decodeHex }", ["pairValues"]],
  ["{ sha1 }", ["sha1", "hashBuffer"]],
]) {
  test(`a bundle of ${names} holds only what it uses`, () => {
    const code = bundle(names, false);
    const held = Object.keys(PARTS).filter((part) =>
      new RegExp(`^(var|function) ${PARTS[part]}\\b`, "m").test(code),
    );
    deepEqual(held, expected);
  });
}

test("no statement stays in a bundle that does not use it", () => {
  deepEqual(bundle("{ GuidFormatError }", false).match(/^(?![\s}/]|export).{19}/gm), [
    "var GuidFormatError",
  ]);
});

test("importing touches no host object", () => {
  const touched = [];
  const host = { module: {} };
  for (const name of [
    "crypto",
    "TextEncoder",
    "TextDecoder",
    "Buffer",
    "process",
    "require",
    "Date",
    "performance",
    "atob",
    "btoa",
  ]) {
    Object.defineProperty(host, name, { get: () => touched.push(name) });
  }
  runInNewContext(readFileSync(join(ROOT, "dist/index.cjs"), "utf8"), host, {
    contextCodeGeneration: { strings: false, wasm: false },
  });
  deepEqual(touched, []);
  equal(host.module.exports.Guid.MAX.toString("N"), "f".repeat(32));
});

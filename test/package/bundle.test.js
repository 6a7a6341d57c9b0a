import { deepEqual, equal, match, ok } from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { createContext } from "node:vm";
import { buildSync } from "esbuild";
import { ROOT } from "../support/project.js";
import { requireInContext } from "../support/realm.js";
import { APPS, checkApp } from "./apps.js";
import { BUNDLERS, bundle, IMPORTS, project, sizesOf } from "./bundlers.js";

for (const { from, names, limit } of IMPORTS) {
  test(`{ ${names} } of ${from} is at most ${limit} bytes, minified and gzipped`, async (context) => {
    const sizes = await sizesOf(from, names);
    context.diagnostic(JSON.stringify(sizes));
    ok(Math.max(...Object.values(sizes)) <= limit, JSON.stringify(sizes));
  });
}

test("after Babel to ES5, guidV4 of guidkit/text is at most 900 bytes", async () => {
  const [size] = Object.values(await sizesOf("guidkit/text", "guidV4", ["webpack after Babel"]));
  ok(size <= 900, `${size}`);
});

// Away from its package.json, a bundler must judge each statement, and cannot drop a file unread.
cpSync(join(ROOT, "dist"), join(project, "loose"), { recursive: true });

// webpack 4 gets the CommonJS build, which it cannot shake.
for (const bundler of Object.keys(BUNDLERS).filter((name) => name !== "webpack 4")) {
  test(`${bundler} keeps nothing of an entry that is imported and not used`, async () => {
    const source = 'import "../loose/index.js"; import "../loose/text.js"; console.log(1);';
    // webpack's minifier keeps any class that extends another. This one calls nothing of ours.
    const errorClass = /\(class extends SyntaxError\{[^}]*\}\}\);/;
    const code = (await bundle(bundler, source)).replace(errorClass, "");
    match(code, /^(\(\(\)=>\{"use strict";)?console\.log\(1\)\W*$/);
  });
}

for (const bundler of Object.keys(BUNDLERS)) {
  test(`the classes are whole after ${bundler}, each on its own`, async () => {
    const printed = [];
    const console = { log: (value) => printed.push(value) };
    for (const [name, use] of [
      ["Guid", "String(Guid.MAX)"],
      ["GuidSet", 'String([...new GuidSet(["f".repeat(32)])])'],
      ["GuidMap", 'String([...new GuidMap([["f".repeat(32), 1]])][0][0])'],
    ]) {
      const code = await bundle(bundler, `import { ${name} } from "guidkit"; console.log(${use});`);
      new Function("console", code)(console);
    }
    deepEqual(printed, new Array(3).fill("ffffffff-ffff-ffff-ffff-ffffffffffff"));
  });

  for (const { keyword, format, source } of APPS) {
    test(`with ${keyword}, both entry points give the known answers after ${bundler}`, async () => {
      await checkApp(await bundle(bundler, source, format));
    });
  }
}

test("no bundler adds a polyfill of Buffer, though webpack 4 would for a bare one", async () => {
  const hasPolyfill = async (...app) => (await bundle(...app)).includes("INSPECT_MAX_BYTES");
  ok(await hasPolyfill("webpack 4", "console.log(Buffer);"));
  const app = 'import { encodeHex } from "guidkit"; console.log(encodeHex);';
  for (const bundler of Object.keys(BUNDLERS)) ok(!(await hasPolyfill(bundler, app)), bundler);
});

/** What esbuild keeps, with its names. */
function plainBundle(contents) {
  const stdin = { contents, resolveDir: project };
  return buildSync({ stdin, bundle: true, format: "esm", write: false }).outputFiles[0].text;
}

test("a program that uses both entry points holds nothing twice", () => {
  const code = plainBundle('export * from "guidkit"; export * as text from "guidkit/text";');
  for (const name of ["readText", "pool", "nextV7", "SHA1", "GuidFormatError"])
    equal(code.match(new RegExp(`^(var|function) ${name}\\d*\\b`, "gm")).length, 1);
});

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

for (const [names, expected, from = "guidkit"] of [
  ["*", Object.keys(PARTS)],
  ["{ Guid }", ["value"]],
  ["{ guidV5 }", ["value", "sha1", "hashBuffer"]],
  ["{ guidV3 }", ["value", "md5", "hashBuffer"]],
  ["{ nameBased, nameBasedAsync, guidFromHash }", ["value"]],
  ["{ parseGuids }", ["value", "pairValues"]],
  ["{ guidV4 }", ["value", "pool"]],
  ["{ guidV7 }", ["value", "pool", "clock"]],
  ["{ timestampOf }", ["value", "gregorian"]],
  ["{ encodeHex }", ["hexEncoder"]],
  ["{ decodeHex }", ["pairValues"]],
  ["{ sha1 }", ["sha1", "hashBuffer"]],
  ["*", ["md5", "sha1", "hashBuffer", "pool", "clock"], "guidkit/text"],
  ["{ guidV4 }", ["pool"], "guidkit/text"],
]) {
  test(`a bundle of ${names} from ${from} holds only what it uses`, () => {
    const code = plainBundle(`export ${names} from "${from}"`);
    const held = Object.keys(PARTS).filter((part) =>
      new RegExp(`^(var|function) ${PARTS[part]}\\b`, "m").test(code),
    );
    deepEqual(held, expected);
  });
}

test("importing touches no runtime object", () => {
  const touched = [];
  const runtime = {};
  for (const name of [
    "crypto",
    "TextEncoder",
    "TextDecoder",
    "Buffer",
    "process",
    "navigator",
    "Date",
    "performance",
    "atob",
    "btoa",
  ]) {
    Object.defineProperty(runtime, name, { get: () => touched.push(name) });
  }
  const context = createContext(runtime, { codeGeneration: { strings: false, wasm: false } });
  const [kit, text] = ["index.cjs", "text.cjs"].map(requireInContext(join(ROOT, "dist"), context));
  deepEqual(touched, []);
  equal(text.format(`${kit.Guid.MAX}`, "N"), "f".repeat(32));
});

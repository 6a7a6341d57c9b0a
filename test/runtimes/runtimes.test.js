import { deepEqual, equal, match, ok } from "node:assert/strict";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import babel from "@babel/core";
import { buildSync } from "esbuild";
import puppeteer from "puppeteer-core";
import { getQuickJS } from "quickjs-emscripten";
import { computed, isReactive, reactive } from "vue";
import { findBrowser, runInBrowser } from "../support/browser.js";
import { conformanceAs } from "../support/conformance-bundle.js";
import { SAMPLE } from "../support/known-values.js";
import {
  findProgram,
  installInProject,
  makeProject,
  pack,
  skipWithout,
  succeed,
} from "../support/project.js";
import { conform, WITH_CRYPTO, WITHOUT_CRYPTO } from "./conformance.js";
import { inCmd, needsWine } from "./wine.js";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const project = installInProject(pack(), {
  "conformance.mjs": conformanceAs("esm"),
  "conformance.cjs": conformanceAs("cjs"),
  "entry.mjs": `
    import * as kit from "guidkit";
    import * as text from "guidkit/text";
    import { conform } from "./conformance.mjs";
    export default () => conform(kit, text);`,
  "memory.mjs": readFileSync(here("memory.js")),
  "sliced-name.mjs": readFileSync(here("sliced-name.js")),
  "pure.mjs": `
    delete Uint8Array.prototype.toHex;
    delete Uint8Array.prototype.setFromHex;
    delete Uint8Array.fromHex;
    delete globalThis.Buffer;
    delete globalThis.TextEncoder;
    delete globalThis.TextDecoder;
    await import("./print.mjs");`,
  "buffer-sizes.mjs": `
    import { encodeHex } from "guidkit";
    const { hexSlice } = Buffer.prototype;
    const given = new Set();
    Buffer.prototype.hexSlice = function (start, end) {
      given.add(end);
      return hexSlice.call(this, start, end);
    };
    const sizes = [10, 11, 16, 32, 33, 1000];
    for (const size of sizes) encodeHex(new Uint8Array(size));
    console.log(JSON.stringify(sizes.filter((size) => given.has(size))));`,
  "print.mjs": `
    import run from "./entry.mjs";
    console.log(await run());`,
  "print.cjs":
    'require("./conformance.cjs").conform(require("guidkit"), require("guidkit/text")).then(console.log);',
  "own-crypto.cjs": `
    require("node:vm").runInThisContext("let crypto = { getRandomValues: (bytes) => bytes.fill(1) };");
    require("./print.cjs");`,
  "icu.cjs": String.raw`
    try {
      console.log(typeof Intl, new RegExp("\\p{C}", "u"));
    } catch (error) {
      console.log(typeof Intl, error.name);
    }`,
  "worker.mjs": `
    import * as kit from "./index.js";
    import * as text from "./text.js";
    import { conform } from "./conformance.mjs";
    export default { async test() { console.log(await conform(kit, text)); } };`,
  "worker.capnp": `
    using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [(name = "main", worker = (
      compatibilityDate = "2024-01-01",
      modules = [
        (name = "worker.mjs", esModule = embed "worker.mjs"),
        (name = "conformance.mjs", esModule = embed "conformance.mjs"),
        (name = "index.js", esModule = embed "node_modules/guidkit/dist/index.js"),
        (name = "text.js", esModule = embed "node_modules/guidkit/dist/text.js"),
        (name = "shared.js", esModule = embed "node_modules/guidkit/dist/shared.js"),
      ],
    ))]);`,
  "stock.test.js": `
    const kit = require("guidkit");
    test("known answers", async () => {
      expect(await require("./conformance.cjs").conform(kit, require("guidkit/text"))).toBe("${WITH_CRYPTO}");
    });
    test("Jest's equality, and bytes from Node's own realm", () => {
      const guid = kit.Guid.fromBytes(require("node:buffer").Buffer.from("${SAMPLE.windows}", "hex"));
      expect(guid).toStrictEqual(kit.Guid.parse("${SAMPLE.text}"));
      expect(guid).not.toEqual(kit.Guid.MAX);
      expect(new kit.GuidSet([guid])).not.toEqual(new kit.GuidSet([kit.Guid.MAX]));
    });`,
});

const DIST = join(project, "node_modules/guidkit/dist");
const entriesIn = (folder) =>
  Promise.all(["index.js", "text.js"].map((name) => import(pathToFileURL(join(folder, name)))));

const runTool = (path, ...args) =>
  succeed(project, here(`node_modules/${path}`), args, {
    DENO_NO_UPDATE_CHECK: "1",
    DO_NOT_TRACK: "1",
    NO_COLOR: "1",
  });

for (const major of [20, 22, 24, 26]) {
  test(`Node ${major}`, () => {
    const node = `node${major}/bin/node`;
    ok(runTool(node, "--version").startsWith(`v${major}.`));
    for (const file of ["print.mjs", "print.cjs", "pure.mjs"])
      equal(runTool(node, file).trim(), WITH_CRYPTO);
  });

  test(`in Node ${major}, a name that is cut inside an emoji always has one id`, () => {
    // From Python's hashlib, for the name with U+FFFD at its end.
    const ids = ["e1c3e4f7-76d2-551b-8579-580a7dd8d768", "0e9d7314-ac96-55f7-a75c-4cc2d918a45d"];
    deepEqual(runTool(`node${major}/bin/node`, "sliced-name.mjs").trim().split("\n"), ids);
  });
}

test("a script's own variable named crypto is not taken for the runtime's", () => {
  const outputWith = (...flags) => runTool("node20/bin/node", ...flags, "own-crypto.cjs").trim();
  equal(outputWith(), WITH_CRYPTO);
  equal(outputWith("--no-experimental-global-webcrypto"), WITHOUT_CRYPTO);
});

test("Node for Windows, under Wine", needsWine, () => {
  const { stdout } = inCmd(project, "node -p process.platform", "node print.mjs", "node print.cjs");
  deepEqual(stdout.trim().split("\n"), ["win32", WITH_CRYPTO, WITH_CRYPTO]);
});

test("Bun", () => {
  for (const file of ["print.mjs", "pure.mjs"])
    equal(runTool(".bin/bun", "--no-install", file).trim(), WITH_CRYPTO);
});

const DENO = ["deno/deno", "run", "--cached-only"];
// Deno 2.4 has a Buffer but no toHex. It is an optional package, for Linux on x64 only.
const OLDER_DENO = ["deno24/deno", "run", "--cached-only"];
const needs = ([path]) => ({ skip: skipWithout(path, existsSync(here(`node_modules/${path}`))) });

for (const deno of [DENO, OLDER_DENO]) {
  test(`Deno, from ${deno[0]}`, needs(deno), () => {
    equal(runTool(...deno, "print.mjs").trim(), WITH_CRYPTO);
  });
}

for (const [command, sizes] of [
  [["node20/bin/node"], [11, 32, 33, 1000]],
  [["node22/bin/node"], [11, 32, 33, 1000]],
  [["node24/bin/node"], [11, 32, 33, 1000]],
  [["node26/bin/node"], [33, 1000]],
  [[".bin/bun", "--no-install"], []],
  [DENO, []],
  [OLDER_DENO, []],
]) {
  test(`in ${command[0]}, encodeHex gives Buffer the sizes [${sizes}]`, needs(command), () => {
    deepEqual(JSON.parse(runTool(...command, "buffer-sizes.mjs")), sizes);
  });
}

test("workerd", () => {
  ok(runTool(".bin/workerd", "test", "worker.capnp").includes(WITH_CRYPTO));
});

test("QuickJS, which has no crypto and no TextEncoder", async () => {
  const runtime = (await getQuickJS()).newRuntime();
  const inPackage = { guidkit: "index.js", "guidkit/text": "text.js", "./shared.js": "shared.js" };
  runtime.setModuleLoader(
    (path) => readFileSync(path, "utf8"),
    (_, name) => (name in inPackage ? join(DIST, inPackage[name]) : join(project, name)),
  );
  const context = runtime.newContext();
  const source = `
    import run from "entry.mjs";
    run().catch(String).then((line) => { globalThis.outcome = [typeof crypto, typeof TextEncoder, line]; });`;
  context.unwrapResult(context.evalCode(source, "main.mjs", { type: "module" }));
  runtime.executePendingJobs();
  deepEqual(context.dump(context.getProp(context.global, "outcome")), [
    "undefined",
    "undefined",
    WITHOUT_CRYPTO,
  ]);
});

// This version of Bare has a V8 without ICU. It is an optional package, for Linux on x64 only.
const BARE = "bare-runtime-linux-x64/bin/bare";
test("V8 without ICU, as ES modules and as CommonJS", needs([BARE]), () => {
  equal(runTool(BARE, "icu.cjs").trim(), "undefined SyntaxError");
  for (const file of ["print.mjs", "print.cjs"]) equal(runTool(BARE, file).trim(), WITHOUT_CRYPTO);
});

/** Writes the known answers and the package as one script, and returns its name. */
function writeScript(name, presets) {
  const contents = 'import run from "./entry.mjs"; run().catch(String).then(print);';
  const stdin = { contents, resolveDir: project };
  let code = buildSync({ stdin, bundle: true, write: false }).outputFiles[0].text;
  if (presets) {
    const options = { presets, cwd: here("."), filename: name, configFile: false, babelrc: false };
    code = babel.transformSync(code, { ...options, sourceType: "script" }).code;
  }
  writeFileSync(join(project, name), code);
  return name;
}

const jsc = findProgram("jsc");
test("JavaScriptCore", { skip: skipWithout("jsc", jsc) }, () => {
  equal(succeed(project, jsc, [writeScript("jsc.js")]).trim(), WITHOUT_CRYPTO);
});

test("Hermes, after React Native's Babel preset", () => {
  const presets = [["@react-native/babel-preset", { enableBabelRuntime: false }]];
  const script = writeScript("hermes.js", presets);
  const folder = process.platform === "darwin" ? "osx-bin" : "linux64-bin";
  equal(runTool(`hermes-engine-cli/${folder}/hermes`, "-w", script).trim(), WITHOUT_CRYPTO);
});

test("Babel's loose mode, on the package alone", async () => {
  const presets = [["@babel/preset-env", { loose: true, modules: false }]];
  const options = { presets, cwd: here("."), configFile: false };
  const folder = makeProject({ "package.json": '{ "type": "module" }' });
  for (const name of ["index.js", "text.js", "shared.js"])
    writeFileSync(join(folder, name), babel.transformFileSync(join(DIST, name), options).code);
  equal(await conform(...(await entriesIn(folder))), WITH_CRYPTO);
});

for (const browser of ["chromium", "firefox"]) {
  const skip = skipWithout(browser, findBrowser(browser));
  test(browser, { skip }, async (context) => {
    const { version, result } = await runInBrowser(puppeteer, browser, join(project, "entry.mjs"));
    context.diagnostic(version);
    equal(result, WITH_CRYPTO);
  });

  test(`${browser}: shared and resizable memory change no result`, { skip }, async () => {
    const { result } = await runInBrowser(puppeteer, browser, join(project, "memory.mjs"));
    deepEqual(Object.keys(result), ["plain", "resizable", "shared", "growable"]);
    for (const outcomes of Object.values(result)) deepEqual(outcomes, result.plain);
  });
}

for (const environment of ["node", "jsdom"]) {
  test(`stock Jest, under ${environment}`, () => {
    match(
      runTool(".bin/jest", "--env", environment, "--no-cache", "--no-watchman"),
      /Tests: +2 passed, 2 total/,
    );
  });
}

test("Vue's reactive", async () => {
  const [kit, text] = await entriesIn(DIST);
  const state = reactive({
    id: kit.Guid.parse(SAMPLE.text),
    names: new kit.GuidMap(),
    seen: new kit.GuidSet(),
  });
  ok(isReactive(state.id));
  const label = computed(
    () => `${state.id} ${state.names.get(state.id)} ${state.seen.has(state.id)}`,
  );
  equal(label.value, `${SAMPLE.text} undefined false`);
  state.names.set(SAMPLE.rfc, "sample");
  state.seen.add(state.id);
  equal(label.value, `${SAMPLE.text} sample true`);

  // The same known answers, with each parsed Guid behind one of Vue's proxies.
  const Guid = new Proxy(kit.Guid, {
    get: (target, key) => (key === "parse" ? (text) => reactive(target.parse(text)) : target[key]),
  });
  equal(await conform({ ...kit, Guid }, text), WITH_CRYPTO);
});

// The real polyfills of the standard hex methods, in a Node that lacks those methods.
import { deepEqual } from "node:assert/strict";
import { createRequire } from "node:module";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { installInProject, pack, succeed } from "../support/project.js";

const { resolve } = createRequire(import.meta.url);
const NODE = fileURLToPath(new URL("node_modules/node20/bin/node", import.meta.url));

const project = installInProject(pack(), {
  "count-calls.cjs": `
    const [polyfill, userAgent] = process.argv.slice(2);
    if (userAgent) globalThis.navigator = { userAgent };
    require(polyfill);
    let calls = 0;
    const count = { apply: (...args) => ++calls && Reflect.apply(...args) };
    for (const [owner, name] of [
      [Uint8Array, "fromHex"],
      [Uint8Array.prototype, "setFromHex"],
      [Uint8Array.prototype, "toHex"],
    ]) owner[name] = new Proxy(owner[name], count);

    const { decodeHex, decodeHexInto, encodeHex } = require("guidkit");
    const results = ["cafe", "cafe".repeat(350)].flatMap((hex) => {
      const target = Buffer.alloc(hex.length / 2);
      decodeHexInto(hex, target);
      return [encodeHex(decodeHex(hex)) === hex, target.toString("hex") === hex];
    });
    const callsByGuidkit = calls;
    Uint8Array.of(1).toHex();
    console.log(JSON.stringify({ results, callsByGuidkit, isCounted: calls > callsByGuidkit }));`,
});

for (const polyfill of ["core-js/actual", "es-arraybuffer-base64/auto"]) {
  for (const userAgent of ["", "Chrome/130.0", "Firefox/128.0"]) {
    test(`${polyfill} is never called, with the user agent "${userAgent}"`, () => {
      const output = succeed(project, NODE, ["count-calls.cjs", resolve(polyfill), userAgent]);
      deepEqual(JSON.parse(output), {
        results: [true, true, true, true],
        callsByGuidkit: 0,
        isCounted: true,
      });
    });
  }
}

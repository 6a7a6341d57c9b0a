// In a Firefox extension's content script, the bytes of a Blob belong to the page. The script can
// read them, but `set` throws, and so does a method that constructs another array, such as `subarray`.
import { deepEqual, match } from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import puppeteer from "puppeteer-core";
import { findBrowser, visit } from "../support/browser.js";
import { installInProject, pack, skipWithout } from "../support/project.js";

const project = installInProject(pack(), {
  "memory.mjs": readFileSync(new URL("memory.js", import.meta.url)),
  "extension/manifest.json": JSON.stringify({
    manifest_version: 2,
    name: "guidkit test",
    version: "1",
    content_scripts: [{ matches: ["http://127.0.0.1/*"], js: ["script.js"] }],
  }),
  "script.mjs": `
    import { guidV4 } from "guidkit";
    import { failureOf, outcomesIn } from "./memory.mjs";

    async function run() {
      const buffer = await new Blob([new Uint8Array(4_000_000)]).arrayBuffer();
      let end = 1;
      const ofBlob = (size) => new Uint8Array(buffer, (end += size) - size, size);
      return {
        subarray: failureOf(() => ofBlob(2).subarray(1)),
        ofBlob: await outcomesIn(ofBlob),
        ofPage: await outcomesIn((size) => new window.Uint8Array(size)),
        distinctIds: new Set(Array.from({ length: 3000 }, () => guidV4().toString())).size,
      };
    }
    run().catch(String).then((result) => {
      document.body.dataset.result = JSON.stringify(result);
    });`,
});
buildSync({
  entryPoints: [join(project, "script.mjs")],
  outfile: join(project, "extension/script.js"),
  bundle: true,
});

async function runExtension(page) {
  await page.browser().installExtension(join(project, "extension"));
  await page.reload();
  await page.waitForSelector("body[data-result]");
  return JSON.parse(await page.$eval("body", (body) => body.dataset.result));
}

const skip = skipWithout("firefox", findBrowser("firefox"));
test("a content script gets the same results for the page's bytes as Node", { skip }, async () => {
  const { outcomesIn } = await import(pathToFileURL(join(project, "memory.mjs")));
  const expected = await outcomesIn((size) => new Uint8Array(size));
  const files = { "/": "<!doctype html><title>guidkit</title>" };
  const { result } = await visit(puppeteer, "firefox", files, runExtension);
  match(result.subarray ?? `The script failed with ${result}`, /^Error: Permission denied/);
  deepEqual([result.ofBlob, result.ofPage, result.distinctIds], [expected, expected, 3000]);
});

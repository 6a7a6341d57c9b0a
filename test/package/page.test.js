// Small pages that use the installed package in Chromium.
import { deepEqual, equal, match, ok } from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import puppeteer from "puppeteer-core";
import { build } from "vite";
import { WITH_CRYPTO } from "../runtimes/conformance.js";
import { findBrowser, visit } from "../support/browser.js";
import { conformanceAs } from "../support/conformance-bundle.js";
import { blocksOf } from "../support/examples.js";
import { RFC, SAMPLE } from "../support/known-values.js";
import { installInProject, pack, ROOT, skipWithout } from "../support/project.js";

const PAGE = `<!doctype html><title>Ids</title>
  <input><button>Go</button><output></output><output></output><output></output>
  <script type="module">
    import { guidV4, guidV5, NAMESPACE_DNS, parse } from "guidkit/text";
    document.querySelector("button").onclick = () => {
      const { value } = document.querySelector("input");
      const ids = [guidV4(), parse(value), guidV5(NAMESPACE_DNS, "${RFC.name}")];
      document.querySelectorAll("output").forEach((output, at) => { output.value = ids[at]; });
    };
  </script>`;

const skip = skipWithout("chromium", findBrowser("chromium"));

test("a page makes, parses and derives ids, with no Guid in its bundle", { skip }, async () => {
  const root = installInProject(pack(), { "index.html": PAGE });
  await build({ root, logLevel: "warn" });
  const read = (path) => readFileSync(join(root, "dist", path), "utf8");
  const script = `/assets/${readdirSync(join(root, "dist/assets"))[0]}`;
  ok(!read(script).includes("guidkit.Guid"));

  const files = { "/": read("index.html"), [script]: read(script) };
  const { result } = await visit(puppeteer, "chromium", files, async (page) => {
    await page.type("input", `{${SAMPLE.text.toUpperCase()}}`);
    await page.click("button");
    return page.$$eval("output", (outputs) => outputs.map(({ value }) => value));
  });
  match(result[0], /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/);
  deepEqual(result.slice(1), [SAMPLE.text, RFC.v5]);
});

test("a page with no bundler uses both entry points, by the manual's import map", {
  skip,
}, async () => {
  const root = installInProject(pack());
  const [map] = blocksOf(readFileSync(join(ROOT, "docs/other-libraries.md"), "utf8"), "html");
  const files = { "/": `<!doctype html>${map}`, "/conformance.js": conformanceAs("esm") };
  const dist = "/node_modules/guidkit/dist";
  for (const name of readdirSync(root + dist))
    files[`${dist}/${name}`] = readFileSync(join(root, dist, name));
  const script = `Promise.all([import("/conformance.js"), import("guidkit"), import("guidkit/text")])
    .then(([{ conform }, kit, text]) => conform(kit, text))`;
  const { result } = await visit(puppeteer, "chromium", files, (page) => page.evaluate(script));
  equal(result, WITH_CRYPTO);
});

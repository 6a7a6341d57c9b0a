// A small page, built by Vite from the installed package, and used in Chromium.
import { deepEqual, match, ok } from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import puppeteer from "puppeteer-core";
import { build } from "vite";
import { findBrowser, visit } from "../support/browser.js";
import { RFC, SAMPLE } from "../support/known-values.js";
import { installInProject, pack, skipWithout } from "../support/project.js";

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

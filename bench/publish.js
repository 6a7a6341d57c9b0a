// Writes the last full run into the docs, between `<!-- bench: NAME -->` and `<!-- /bench -->`.
import { readFileSync, writeFileSync } from "node:fs";
import { BLOCKS } from "./tables.js";

const run = JSON.parse(readFileSync(new URL("last-run.json", import.meta.url)));
const pages = ["../README.md", "../docs/performance.md"].map((page) => {
  const path = new URL(page, import.meta.url);
  const text = readFileSync(path, "utf8").replace(
    /(<!-- bench: (\w+) -->\n).*?(<!-- \/bench -->)/gs,
    (_, start, name, end) => `${start}\n${BLOCKS[name](run)}\n\n${end}`,
  );
  return [path, text];
});
for (const [path, text] of pages) writeFileSync(path, text);

import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import puppeteer from "puppeteer-core";
import { runInBrowser } from "../test/support/browser.js";

const pathOf = (file) => fileURLToPath(new URL(file, import.meta.url));
const runtime = (file) => pathOf(`../test/runtimes/node_modules/${file}`);

export const HEADLINE = "Node 24";
/** The columns of the published tables. */
export const PUBLISHED = [HEADLINE, "Bun", "Chromium", "Firefox"];
export const HEADLINE_NODE = runtime("node24/bin/node");

// Fresh memory costs page faults, which can outweigh the work. So the allocators of Node and Bun
// keep what they have, and V8's young generation does not shrink.
const KEEP_MEMORY = {
  MALLOC_TRIM_THRESHOLD_: "2000000000",
  MALLOC_MMAP_THRESHOLD_: "33554432",
  MIMALLOC_PURGE_DELAY: "-1",
};
const NODE_FLAGS = ["--expose-gc", "--min-semi-space-size=16", "--max-semi-space-size=16"];

function bundled() {
  const outfile = pathOf(".bundle/in-node.js");
  const options = { bundle: true, minify: true, format: "esm", platform: "node" };
  buildSync({
    entryPoints: [pathOf("in-node.js")],
    outfile,
    external: ["@napi-rs/uuid"],
    ...options,
  });
  return outfile;
}

const installed = () => pathOf("in-node.js");

function inProcess(label, program, flags, script) {
  const runPass = (only) => {
    const args = [...flags, script(), JSON.stringify({ only, isHeadline: label === HEADLINE })];
    return JSON.parse(
      execFileSync(program, args, { env: { ...process.env, ...KEEP_MEMORY }, maxBuffer: 2 ** 24 }),
    );
  };
  return { label, runPass };
}

function inNode(major) {
  const node = runtime(`node${major}/bin/node`);
  return [
    inProcess(`Node ${major}`, node, NODE_FLAGS, bundled),
    inProcess(`Node ${major}, installed`, node, NODE_FLAGS, installed),
  ];
}

function inBrowser(label, args) {
  const runPass = (only) =>
    runInBrowser(puppeteer, label.toLowerCase(), pathOf("in-browser.js"), {
      argument: { only },
      args,
    });
  return { label, runPass };
}

/** What each name of `--engine` measures. */
export const ENGINES = {
  node24: inNode(24),
  node26: inNode(26),
  node22: inNode(22),
  node20: inNode(20),
  bun: [inProcess("Bun", runtime(".bin/bun"), [], bundled)],
  chromium: [inBrowser("Chromium", ["--js-flags=--expose-gc", "--enable-precise-memory-info"])],
  firefox: [inBrowser("Firefox")],
};

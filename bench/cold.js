// A page seldom runs long enough to be optimized. This times the import and the first calls, in a
// fresh process for each sample.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { makeProject } from "../test/support/project.js";
import { HEADLINE_NODE } from "./engines.js";
import { median } from "./harness.js";

const SAMPLES = 21;

const dist = (name) => new URL(`../dist/${name}`, import.meta.url).href;

/** How each turns text into bytes or a value and back, and how it makes an id. */
const CONTENDERS = [
  ["guidkit", dist("index.js"), "kit.Guid.parse(text).toString()", "kit.guidV4().toString()"],
  ["guidkit/text", dist("text.js"), "kit.fromBytes(kit.toBytes(text))", "kit.guidV4()"],
  ["uuid", import.meta.resolve("uuid"), "kit.stringify(kit.parse(text))", "kit.v4()"],
];

function scriptOf([, url, roundTrip, make]) {
  const source = `
    const texts = JSON.parse(process.argv[2]);
    const times = [performance.now()];
    const kit = await import(${JSON.stringify(url)});
    times.push(performance.now());
    for (const text of texts) if (${roundTrip} !== text) throw new Error(text);
    times.push(performance.now());
    ${make};
    times.push(performance.now());
    console.log(JSON.stringify(times.slice(1).map((time, at) => time - times[at])));`;
  // A file, since `node -e` has loaded more of Node beforehand.
  return join(makeProject({ "cold.mjs": source }), "cold.mjs");
}

export function measureCold() {
  const texts = JSON.stringify(Array.from({ length: 200 }, () => crypto.randomUUID()));
  const scripts = CONTENDERS.map(scriptOf);
  const sample = (script) => JSON.parse(execFileSync(HEADLINE_NODE, [script, texts]));
  const rounds = Array.from({ length: SAMPLES }, () => scripts.map(sample));
  return CONTENDERS.map(([name], row) => ({
    name,
    times: [0, 1, 2].map((step) => median(rounds.map((round) => round[row][step]))),
  }));
}

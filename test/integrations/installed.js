// A user's project: guidkit from its tarball, beside the packages that this folder pins.
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { examplesOf, runExample } from "../support/examples.js";
import { SAMPLE } from "../support/known-values.js";
import { installInProject, loaderFor, pack, ROOT } from "../support/project.js";
import { seededRandom } from "../support/random.js";
import { formatHex } from "../support/reference.js";
import { randomHex } from "../support/texts.js";

const HERE = fileURLToPath(new URL(".", import.meta.url));

export const tarball = pack();
export const project = installInProject(tarball);
for (const name of Object.keys(JSON.parse(readFileSync(join(HERE, "package.json"))).dependencies)) {
  const link = join(project, "node_modules", name);
  mkdirSync(dirname(link), { recursive: true });
  symlinkSync(join(HERE, "node_modules", name), link, "junction");
}

export const load = await loaderFor(project);
export const kit = await load("guidkit");
export const id = kit.Guid.parse(SAMPLE.text);

const random = seededRandom("integrations");
const digits = ["0".repeat(32), "f".repeat(32), "2a28295c".repeat(4)];
while (digits.length < 100) digits.push(randomHex(random));

/** Distinct ids in format D, in order, made without guidkit. */
export const TEXTS = [...new Set(digits)].sort().map((hex) => formatHex(hex, "D"));

export const readPage = (page) => readFileSync(join(ROOT, "docs", page), "utf8");

export const EXAMPLES = ["deterministic-ids.md", "other-libraries.md", "recipes.md"].flatMap(
  (page) => examplesOf(page, readPage(page)).foreign,
);

export const CLIENT_NAMES = ["postgres", "mariadb", "directory"];

/** Runs the one example of the docs that uses the client of this name. */
export function runExampleOf(name, client) {
  const codes = EXAMPLES.filter((code) => code.includes(`${name}.`));
  if (codes.length !== 1) throw new Error(`${codes.length} examples use ${name}`);
  return runExample(codes[0], { load, [name]: client });
}

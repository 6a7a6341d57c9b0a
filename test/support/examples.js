// Runs the examples of the docs. `expression; // => value` and `expression; // throws Name: text`
// become checks. The comment may also stand on the next line.
import { deepEqual, equal, ok, throws } from "node:assert/strict";

const AsyncFunction = (async () => {}).constructor;
const CHECK = /^(.+);\s+\/\/ (?:=> (.+)|throws (\w+): (.+))$/gm;

export function blocksOf(markdown, language) {
  return [...markdown.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms"))].map(
    ([, code]) => code,
  );
}

/** A page's examples: those that Node alone can run, and those that need another package. */
export function examplesOf(page, markdown) {
  const needsPackage = (code) =>
    /(other-libraries|library-authors)\.md$/.test(page) || /from "(?!node:|guidkit["/])/.test(code);
  const blocks = blocksOf(markdown, "js");
  return {
    own: blocks.filter((code) => !needsPackage(code)),
    foreign: blocks.filter(needsPackage),
  };
}

/**
 * Runs one example, and returns the values that it checked. It can use only what it imports, and the
 * `extras`. An extra named `load` replaces the function that imports packages.
 */
export async function runExample(code, extras = {}) {
  const checked = [];
  const helpers = {
    console: { log: (value) => value },
    load: (name) => import(name),
    shows(actual, expected) {
      deepEqual(actual, expected);
      checked.push(actual);
    },
    throws(work, name, text) {
      throws(work, (error) => {
        equal(error.name, name);
        ok(error.message.includes(text), error.message);
        checked.push(error);
        return true;
      });
    },
  };
  const body = code
    .replace(/^import (\{.*\}) from (".*");$/gm, "const $1 = await load($2);")
    .replace(CHECK, (_, expression, value, name, text) =>
      value
        ? `shows(${expression}, ${value});`
        : `throws(() => ${expression}, "${name}", ${JSON.stringify(text)});`,
    );
  const scope = { ...helpers, ...extras };
  await new AsyncFunction(...Object.keys(scope), body)(...Object.values(scope));
  equal(checked.length, code.match(/\/\/ (=>|throws) /g)?.length);
  return checked;
}

// Runs the examples of the docs. `expression; // => value` and `expression; // throws Name: text`
// become checks. The comment may also stand on the next line.
import * as guidkit from "guidkit";
import { expect } from "vitest";
import { errorOf } from "./assertions.js";

const AsyncFunction = (async () => {}).constructor;
const CHECK = /^(.+);\s+\/\/ (?:=> (.+)|throws (\w+): (.+))$/gm;

export function blocksOf(markdown, language) {
  return [...markdown.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms"))].map(
    ([, code]) => code,
  );
}

/** Runs one example with guidkit's exports in scope, and returns the values that it checked. */
export async function runExample(code) {
  const checked = [];
  const helpers = {
    console: { log: (value) => value },
    load: (name) => (name === "guidkit" ? guidkit : import(name)),
    shows(actual, expected) {
      expect(actual).toStrictEqual(expected);
      checked.push(actual);
    },
    throws(work, name, text) {
      const error = errorOf(work);
      expect([error.name, error.message]).toEqual([name, expect.stringContaining(text)]);
      checked.push(error);
    },
  };
  const body = code
    .replace(/^import (\{.*\}) from (".*");$/gm, "const $1 = await load($2);")
    .replace(CHECK, (_, expression, value, name, text) =>
      value
        ? `shows(${expression}, ${value});`
        : `throws(() => ${expression}, "${name}", ${JSON.stringify(text)});`,
    );
  // An example with imports must get by on them alone.
  const scope = { ...(code.includes('from "guidkit"') ? {} : guidkit), ...helpers };
  await new AsyncFunction(...Object.keys(scope), body)(...Object.values(scope));
  expect(checked.length).toBe(code.match(/\/\/ (=>|throws) /g)?.length);
  return checked;
}

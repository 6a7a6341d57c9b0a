import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { runInContext } from "node:vm";

/** Loads a CommonJS file of the package, and the files that it requires, in a context of node:vm. */
export function requireInContext(path, context) {
  const source = `(module, exports, require) => {${readFileSync(path, "utf8")}\n}`;
  const module = { exports: {} };
  const require = (name) => requireInContext(join(dirname(path), name), context);
  runInContext(source, context)(module, module.exports, require);
  return module.exports;
}

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runInContext } from "node:vm";

/** A `require` for the CommonJS files of a folder, which runs each once in a context of node:vm. */
export function requireInContext(folder, context) {
  const modules = new Map();
  return function require(name) {
    const path = join(folder, name);
    if (!modules.has(path)) {
      const module = { exports: {} };
      modules.set(path, module);
      const source = `(module, exports, require) => {${readFileSync(path, "utf8")}\n}`;
      runInContext(source, context)(module, module.exports, require);
    }
    return modules.get(path).exports;
  };
}

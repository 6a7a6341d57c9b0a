import { join } from "node:path";
import { buildSync } from "esbuild";
import { ROOT } from "./project.js";

/** The known answers as the source of one module, in the format "esm" or "cjs". */
export function conformanceAs(format) {
  const entryPoints = [join(ROOT, "test/runtimes/conformance.js")];
  return buildSync({ entryPoints, bundle: true, format, write: false }).outputFiles[0].text;
}

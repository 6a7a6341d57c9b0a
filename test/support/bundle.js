import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { ROOT } from "./project.js";

/** The limits guard against accidents. Clear code and clear messages come first. */
export const BUNDLES = [
  { names: "{ Guid }", limit: 6400 },
  { names: "{ Guid, guidV5 }", limit: 8400 },
  { names: "*", limit: 19_200 },
];

/** What a user's bundle holds of the built package, for some of its exports. */
export function bundle(names, minify) {
  const stdin = { contents: `export ${names} from "./dist/index.js"`, resolveDir: ROOT };
  return buildSync({ stdin, bundle: true, minify, format: "esm", write: false }).outputFiles[0]
    .text;
}

export function gzippedSize(names) {
  return gzipSync(bundle(names, true)).length;
}

// What each bundler makes of a user's app that imports some names of the installed package.
import { mkdtempSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { gzipSync } from "node:zlib";
import commonjs from "@rollup/plugin-commonjs";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import terser from "@rollup/plugin-terser";
import { rspack } from "@rspack/core";
import * as esbuild from "esbuild";
import { rollup } from "rollup";
import * as vite from "vite";
import webpack from "webpack";
import webpack4 from "webpack4";
import { installInProject, pack } from "../support/project.js";

/** Each import with its limit in gzipped bytes, and its equivalent in `uuid`. */
export const IMPORTS = [
  ["guidkit/text", "guidV4", 899, "v4"],
  ["guidkit/text", "guidV7", 2100, "v7"],
  ["guidkit/text", "guidV5", 6500, "v5"],
  ["guidkit/text", "isValid", 1750, "validate"],
  ["guidkit/text", "isDashed", 300, "validate"],
  ["guidkit/text", "tryParse", 1850],
  ["guidkit/text", "parse", 3650],
  ["guidkit/text", "format", 4000],
  ["guidkit/text", "toBytes", 3650, "parse"],
  ["guidkit/text", "fromBytes", 1600, "stringify"],
  ["guidkit", "Guid", 7250],
  ["guidkit", "Guid, guidV5", 9800],
  ["guidkit", "nameBased", 8675],
  ["guidkit", "parseGuids", 9750],
  ["guidkit", "findGuids", 12_350],
  ["guidkit", "encodeHex", 2400],
  ["guidkit", "decodeHex", 3250],
].map(([from, names, limit, equivalent]) => ({ from, names, limit, equivalent }));

export const project = installInProject(pack());
symlinkSync(
  fileURLToPath(new URL("node_modules/uuid", import.meta.url)),
  join(project, "node_modules/uuid"),
  "junction",
);

/** Babel on the packages too, as Power Apps' build has it. */
const TO_ES5 = {
  loader: fileURLToPath(import.meta.resolve("babel-loader")),
  options: {
    presets: [[fileURLToPath(import.meta.resolve("@babel/preset-env")), { targets: "ie 11" }]],
    configFile: false,
  },
};

async function runWebpack(compile, folder, settings) {
  const output = { path: join(folder, "out"), filename: "app.js" };
  const entry = join(folder, "app.js");
  const stats = await promisify(compile)({ mode: "production", entry, output, ...settings });
  if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
}

async function runRollup(folder, format) {
  const plugins = [nodeResolve(), commonjs(), terser()];
  const build = await rollup({ input: join(folder, "app.js"), plugins });
  await build.write({ file: join(folder, "out/app.js"), format });
}

/** A library's author bundles guidkit and lowers it to ES2019, and a user bundles that library. */
async function runWebpackOnLibrary(folder, format) {
  const entry = join(folder, "library.js");
  await esbuild.build({
    entryPoints: [join(folder, "app.js")],
    outfile: entry,
    bundle: true,
    target: "es2019",
    format,
  });
  await runWebpack(webpack, folder, { entry });
}

/** Each writes `out/app.js` from the `app.js` of a folder, with its settings for production. */
export const BUNDLERS = {
  esbuild: (folder, format) =>
    esbuild.build({
      entryPoints: [join(folder, "app.js")],
      outfile: join(folder, "out/app.js"),
      bundle: true,
      minify: true,
      format,
    }),
  Vite: (root, format) =>
    vite.build({
      root,
      logLevel: "warn",
      build: {
        outDir: "out",
        rolldownOptions: {
          input: join(root, "app.js"),
          output: { entryFileNames: "app.js", format },
        },
      },
    }),
  webpack: (folder) => runWebpack(webpack, folder),
  Rollup: runRollup,
  Rspack: (folder) => runWebpack(rspack, folder),
  "webpack for Node": (folder) => runWebpack(webpack, folder, { target: "node" }),
  "webpack after esbuild": runWebpackOnLibrary,
  "webpack after Babel": (folder) => runWebpack(webpack, folder, { module: { rules: [TO_ES5] } }),
  "webpack 4": (folder) => runWebpack(webpack4, folder),
};

/** The limits of `IMPORTS` hold in these, and the manual gives their sizes. */
const USUAL_BUNDLERS = ["esbuild", "Vite", "webpack", "Rspack"];

/** `format` is "cjs" for an app that uses `require`. */
export async function bundle(bundler, source, format = "esm") {
  const type = format === "esm" ? "module" : "commonjs";
  const folder = mkdtempSync(join(project, "app-"));
  writeFileSync(join(folder, "app.js"), source);
  writeFileSync(join(folder, "package.json"), JSON.stringify({ type }));
  await BUNDLERS[bundler](folder, format);
  return readFileSync(join(folder, "out/app.js"), "utf8");
}

const appOf = (from, names) => `import { ${names} } from "${from}"; console.log(${names});`;

/** The gzipped bytes of an import, by bundler. */
export async function sizesOf(from, names, bundlers = USUAL_BUNDLERS) {
  const sizes = {};
  for (const bundler of bundlers)
    sizes[bundler] = gzipSync(await bundle(bundler, appOf(from, names))).length;
  return sizes;
}

/** The gzipped bytes of `require(from)` in esbuild, which keeps the whole module. */
export async function sizeOfRequire(from) {
  return gzipSync(await bundle("esbuild", `console.log(require("${from}").guidV4);`)).length;
}

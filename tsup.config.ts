import { rmSync } from "node:fs";
import { defineConfig, type Options } from "tsup";

// tsup's `clean` option is not used, because the parallel builds would remove each other's files.
rmSync("dist", { recursive: true, force: true });

// The two entry points share one file, so they have the same random pool, clock and error class.
const library: Options = {
  entry: ["src/index.ts", "src/text.ts"],
  platform: "neutral",
  splitting: true,
  // A project that targets ES5 lacks the types of iterators. It would take ours for arrays, and its
  // loops over them would silently see nothing.
  dts: { banner: '/// <reference lib="es2015.iterable" />' },
  esbuildOptions(options) {
    options.chunkNames = "shared";
  },
};

export default defineConfig([
  { ...library, format: "esm", target: "es2022" },
  // The tools that ignore `exports` get this build, and webpack 4 parses nothing after ES2019.
  // `treeshake` has Rollup write the `require` calls. Without it, tsup adds slow helpers.
  { ...library, format: "cjs", target: "es2019", treeshake: true },
  {
    // The command is bundled whole, since it streams through parts that the package does not export.
    entry: { cli: "src/cli/main.ts" },
    format: "esm",
    target: "node20",
    tsconfig: "src/cli/tsconfig.json",
    removeNodeProtocol: false,
  },
]);

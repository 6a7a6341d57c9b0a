import { defineConfig, type Options } from "tsup";

// The two entries share one file, and so one pool, one clock and one error class.
const library: Options = {
  entry: ["src/index.ts", "src/text.ts"],
  target: "es2022",
  platform: "neutral",
  splitting: true,
  dts: true,
  esbuildOptions(options) {
    options.chunkNames = "shared";
  },
};

export default defineConfig([
  { ...library, format: "esm" },
  // This flag has Rollup write the `require` calls. Without it, tsup also lowers `?.` to slow helpers.
  { ...library, format: "cjs", treeshake: true },
  {
    // The command is bundled whole, since it streams through parts that the package does not export.
    entry: { cli: "src/cli/main.ts" },
    format: "esm",
    target: "node20",
    tsconfig: "src/cli/tsconfig.json",
    removeNodeProtocol: false,
  },
]);

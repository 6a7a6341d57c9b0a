import { defineConfig } from "tsup";

export default defineConfig([
  {
    entry: ["src/index.ts"],
    format: ["esm", "cjs"],
    target: "es2022",
    platform: "neutral",
    dts: true,
  },
  {
    // The command imports the package by name, so it holds no second copy of the library.
    entry: { cli: "src/cli/main.ts" },
    format: "esm",
    target: "node20",
    tsconfig: "src/cli/tsconfig.json",
    external: ["guidkit"],
    removeNodeProtocol: false,
  },
]);

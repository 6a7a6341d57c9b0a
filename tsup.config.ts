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
    // The command is bundled whole, since it streams through parts that the package does not export.
    entry: { cli: "src/cli/main.ts" },
    format: "esm",
    target: "node20",
    tsconfig: "src/cli/tsconfig.json",
    removeNodeProtocol: false,
  },
]);

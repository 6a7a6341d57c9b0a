import { defineConfig, type Options } from "tsup";

/**
 * Mends three things in esbuild's output:
 * - It names a class that refers to itself `_Guid`, and users see that name.
 * - Bundlers keep an unused class that has a computed key, unless a pure call wraps it.
 * - It writes `var` for each top-level `const`, and V8 then stops treating the lookup tables as
 *   constants. So src/ has no top-level `let`: this would make a constant of it.
 */
const mendDeclarations: NonNullable<Options["plugins"]>[number] = {
  name: "mend-declarations",
  renderChunk: (code) => ({
    code: code
      .replace(/\b_(Guid\w*)/g, "$1")
      .replace(
        /^var (\w+) = class(?: \1)?( .*?^});$/gms,
        "var $1 = /* @__PURE__ */ (() => class $1$2)();",
      )
      .replace(/^var /gm, "const "),
  }),
};

export default defineConfig([
  {
    entry: ["src/index.ts"],
    format: ["esm", "cjs"],
    target: "es2022",
    platform: "neutral",
    dts: true,
    plugins: [mendDeclarations],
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

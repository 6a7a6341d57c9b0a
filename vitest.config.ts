import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { guidkit: fileURLToPath(new URL("src/index.ts", import.meta.url)) } },
  test: {
    include: ["test/**/*.test.js"],
    // These check the built package, and have commands of their own.
    exclude: ["**/node_modules/**", "test/{integrations,package,release,runtimes}/**"],
    testTimeout: 60_000,
    maxWorkers: "100%",
  },
});

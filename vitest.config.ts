import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = (name: string): string => fileURLToPath(new URL(`src/${name}`, import.meta.url));

export default defineConfig({
  resolve: { alias: { "guidkit/text": source("text.ts"), guidkit: source("index.ts") } },
  test: {
    testTimeout: 60_000,
    maxWorkers: "100%",
  },
});

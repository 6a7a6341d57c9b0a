// The tests as Stryker runs them, thousands of times, on instrumented code that is slow. They share
// one copy of the source, which `buildCommand` bundles, and a run stops at its first failure.
import { resolve } from "node:path";
import { BaseSequencer } from "vitest/node";

// The broad and quick files go first. Those that reset the modules must go last.
const ORDER = [
  /formats|guid\.test|docs|fast-paths/,
  /^(?!.*(host|random|lists\.test))/,
  /lists/,
  /./,
];

class QuickFirst extends BaseSequencer {
  async sort(files) {
    const rank = ({ moduleId }) =>
      ORDER.findIndex((pattern) => pattern.test(moduleId.split("/test/").at(-1)));
    return files.toSorted((a, b) => rank(a) - rank(b));
  }
}

export default {
  root: resolve("."),
  resolve: {
    alias: [
      { find: "guidkit", replacement: resolve("dist/index.js") },
      { find: /^.*\/src\/cli\/run\.js$/, replacement: resolve("dist/cli/run.js") },
    ],
  },
  test: {
    include: ["test/**/*.test.js"],
    isolate: false,
    sequence: { sequencer: QuickFirst },
    testTimeout: 60_000,
  },
};

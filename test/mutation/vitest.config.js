// The tests as Stryker runs them, thousands of times, on instrumented code that is slow. They share
// one copy of the source, which `buildCommand` bundles, and a run stops at its first failure.
import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { BaseSequencer } from "vitest/node";

/** The folder of src/ that each mutant is in, by its id. */
const FOLDERS = new Map(
  readdirSync("src", { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .flatMap((file) =>
      Array.from(
        readFileSync(`src/${file}`, "utf8").matchAll(/stryMutAct_\w+\("(\d+)"\)/g),
        ([, id]) => [id, file.split(/[/.]/)[0]],
      ),
    ),
);

// Every test leans on these. A mutant elsewhere meets its own folder's tests, and the general ones.
const BASE_FOLDERS = [
  "bytes",
  "encodings",
  "errors",
  "formats",
  "guid",
  "helpers",
  "hex",
  "runtime",
];
const GENERAL = /^(docs|fast-paths|memory|dotnet|text|runtime\/text-codecs)/;
const QUICK = /^(formats|guid\.|docs|fast-paths|errors|hex|interop)/;
// These reset the modules, which the others share.
const LAST = /runtime|random|routes|name-based\/encoding/;

class OwnFolderFirst extends BaseSequencer {
  async sort(files) {
    const folder = FOLDERS.get(this.ctx.getRootProject().getProvidedContext().activeMutant);
    const nameOf = ({ moduleId }) => moduleId.split("/test/unit/").at(-1);
    const isOwn = (file) => nameOf(file).startsWith(folder);
    const isNarrow = folder && !BASE_FOLDERS.includes(folder) && files.some(isOwn);
    const rank = (file) => {
      if (LAST.test(nameOf(file))) return isOwn(file) ? 2 : 4;
      if (isOwn(file)) return 0;
      return QUICK.test(nameOf(file)) ? 1 : 3;
    };
    const isWanted = (file) => !isNarrow || isOwn(file) || GENERAL.test(nameOf(file));
    return files.filter(isWanted).toSorted((a, b) => rank(a) - rank(b));
  }
}

export default {
  root: resolve("."),
  resolve: {
    alias: [
      { find: "guidkit/text", replacement: resolve("dist/text.js") },
      { find: "guidkit", replacement: resolve("dist/index.js") },
      { find: /^.*\/src\/cli\/run\.js$/, replacement: resolve("dist/cli/run.js") },
    ],
  },
  test: {
    include: ["test/unit/**/*.test.js"],
    // The first four take too long. The others read the source as text, which Stryker rewrites.
    exclude: ["test/unit/{conformance,fuzz,properties,reentrancy,imports,runtime/folder}.test.js"],
    isolate: false,
    sequence: { sequencer: OwnFolderFirst },
    testTimeout: 60_000,
  },
};

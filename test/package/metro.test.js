// Metro, React Native's bundler, resolves packages in its own way.
import { deepEqual, equal } from "node:assert/strict";
import { realpathSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { runInNewContext } from "node:vm";
import Metro from "metro";
import { installInProject, pack } from "../support/project.js";
import { BOTH_ENTRIES } from "./both-entries.js";

const project = realpathSync(
  installInProject(pack(), {
    "imports.js": `${BOTH_ENTRIES.imports} console.log(${BOTH_ENTRIES.work});`,
    "requires.js": `${BOTH_ENTRIES.requires} console.log(${BOTH_ENTRIES.work});`,
  }),
);

const TOOLS = fileURLToPath(new URL("node_modules", import.meta.url));

async function bundleWithMetro(entry, usesExports) {
  const defaults = await Metro.loadConfig({ cwd: project });
  const config = Metro.mergeConfig(defaults, {
    cacheStores: [],
    maxWorkers: 1,
    reporter: { update() {} },
    // Metro adds its own module system to the bundle, so it must see its own files.
    watchFolders: [project, join(TOOLS, "metro-runtime")],
    resolver: {
      useWatchman: false,
      nodeModulesPaths: [TOOLS],
      unstable_enablePackageExports: usesExports,
    },
    transformer: {
      getTransformOptions: () => ({ transform: { experimentalImportSupport: true } }),
    },
  });
  return (await Metro.runBuild(config, { entry, platform: "android", minify: false })).code;
}

for (const usesExports of [true, false]) {
  for (const entry of ["imports.js", "requires.js"]) {
    test(`Metro loads one copy for ${entry}, with exports ${usesExports ? "on" : "off"}`, async () => {
      const code = await bundleWithMetro(entry, usesExports);
      const printed = [];
      runInNewContext(code, { crypto, console: { log: (value) => printed.push(value) } });
      // The last part of the answer says that both modules have the same GuidFormatError.
      deepEqual(printed, [BOTH_ENTRIES.answer]);
      equal(code.match(/class extends SyntaxError/g).length, 1);
    });
  }
}

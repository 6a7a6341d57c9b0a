// Metro, React Native's bundler, resolves packages in its own way.
import { equal } from "node:assert/strict";
import { realpathSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import Metro from "metro";
import { installInProject, pack } from "../support/project.js";
import { APPS, checkApp } from "./apps.js";

const files = Object.fromEntries(APPS.map(({ keyword, source }) => [`${keyword}.js`, source]));
const project = realpathSync(installInProject(pack(), files));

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
  return (await Metro.runBuild(config, { entry, platform: "android", minify: true })).code;
}

for (const usesExports of [true, false]) {
  for (const entry of Object.keys(files)) {
    const setup = `${entry}, with exports ${usesExports ? "on" : "off"}`;
    test(`Metro loads one copy, which gives the known answers, for ${setup}`, async () => {
      const code = await bundleWithMetro(entry, usesExports);
      await checkApp(code);
      equal(code.match(/class extends SyntaxError/g).length, 1);
    });
  }
}

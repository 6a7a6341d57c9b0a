// The last release, built from the git history, and the working tree's build.
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { createContext, runInContext } from "node:vm";
import { makeProject, npm, ROOT, succeed } from "../support/project.js";
import { seededRandom } from "../support/random.js";
import { requireInContext } from "../support/realm.js";
import { COMMIT } from "./last-release.js";

function buildRelease() {
  const folder = makeProject();
  succeed(ROOT, "git", ["archive", "--output", join(folder, "release.tar"), COMMIT]);
  succeed(folder, "tar", ["-xf", "release.tar"]);
  symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"), "junction");
  npm(folder, ["run", "build"]);
  return folder;
}

export const RELEASED = buildRelease();
export const CURRENT = ROOT;

/** A fresh copy in a realm of its own, whose clock and randomness repeat. `text` is its guidkit/text. */
export function loadCopy(folder) {
  const random = seededRandom("host");
  // The function is not inherited, so no copy pools it, and each id gets the same bytes in both.
  const crypto = { getRandomValues: (bytes) => bytes.set(random.bytes(bytes.length)) };
  const context = createContext({ crypto, TextEncoder, TextDecoder, Buffer });
  runInContext("{ let calls = 0; Date.now = () => 1645557742000 + (calls++ >> 2); }", context);
  const require = requireInContext(join(folder, "dist"), context);
  return { ...require("index.cjs"), text: require("text.cjs") };
}

import { equal } from "node:assert/strict";
import { conform, WITH_CRYPTO } from "../runtimes/conformance.js";

/** Apps that hand both entry points to `receive`, so that a bundler must keep every export. */
export const APPS = [
  {
    keyword: "import",
    format: "esm",
    source:
      'import * as kit from "guidkit"; import * as text from "guidkit/text"; receive(kit, text);',
  },
  {
    keyword: "require",
    format: "cjs",
    source: 'receive(require("guidkit"), require("guidkit/text"));',
  },
];

/** Runs the bundle of one of these apps, and asks it for the known answers. */
export async function checkApp(code) {
  const entries = [];
  new Function("module", "receive", code)({}, (...received) => entries.push(...received));
  const [kit, text] = entries;
  equal(await conform(kit, text), WITH_CRYPTO);
  equal(kit.GuidFormatError, text.GuidFormatError, "both entry points share one copy");
}

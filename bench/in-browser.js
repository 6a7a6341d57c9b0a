import { runSuite } from "./suite.js";

const runtime = {
  randomUUID: () => crypto.randomUUID(),
  collect: () => globalThis.gc(),
  usedBytes: globalThis.gc && (() => performance.memory.usedJSHeapSize),
};

export default ({ only }) => runSuite(runtime, only);

import { runSuite } from "./suite.js";

const host = {
  randomUUID: () => crypto.randomUUID(),
  collect: () => globalThis.gc(),
  usedBytes: () => performance.memory.usedJSHeapSize,
};

export default (filter) => runSuite(host, filter);

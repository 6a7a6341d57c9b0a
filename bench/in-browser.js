import { runSuite } from "./suite.js";

const host = {
  randomUUID: () => crypto.randomUUID(),
  collect: () => globalThis.gc(),
  usedBytes: globalThis.gc && (() => performance.memory.usedJSHeapSize),
};

export default ({ only }) => runSuite(host, only);

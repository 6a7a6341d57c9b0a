import { createHash, randomUUID } from "node:crypto";
import napi from "@napi-rs/uuid";
import { runSuite } from "./suite.js";

const host = {
  Buffer,
  createHash,
  randomUUID,
  napiV4: napi.v4,
  collect: () => globalThis.gc(),
  usedBytes() {
    const { heapUsed, external } = process.memoryUsage();
    return heapUsed + external;
  },
};

export default (filter) => runSuite(host, filter);

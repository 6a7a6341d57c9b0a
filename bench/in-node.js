// One pass in Node or Bun. It takes its settings as JSON, and prints its results as JSON.
import * as nodeCrypto from "node:crypto";
import napi from "@napi-rs/uuid";
import { runSuite } from "./suite.js";

function usedBytes() {
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

const { only, isHeadline } = JSON.parse(process.argv[2]);
const { Bun } = globalThis;
// A named import of randomUUIDv7 would fail in Node before 24.16, and in Node 25 and 26.0.
const { hash, randomUUID, randomUUIDv7 } = nodeCrypto;
const runtime = {
  isNode: !Bun,
  Buffer,
  Bun,
  hash,
  // Bun's own is the global one.
  randomUUID: Bun ? () => crypto.randomUUID() : randomUUID,
  randomUUIDv7,
  napiV4: napi.v4,
  pageFaults: () => process.resourceUsage().minorPageFault,
  collect: () => globalThis.gc(),
  usedBytes: isHeadline && usedBytes,
};

const version = Bun ? `Bun ${Bun.version}` : `Node ${process.versions.node}`;
console.log(JSON.stringify({ version, result: runSuite(runtime, only) }));

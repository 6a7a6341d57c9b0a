// This is the map of the hex decoder: which route decodes which text, in each runtime. Every route
// gives the same bytes, so only this test notices if a fast one is switched off.
import { afterEach, describe, expect, test, vi } from "vitest";
import { seededRandom } from "../../support/random.js";
import { hexOf } from "../../support/reference.js";
import { importInRuntime, restoreRuntime } from "../../support/runtime-imitation.js";

// Each of the six routes is written as the steps that can be seen from outside.
const LOOP = "loop";
const TABLE = "table";
const BUFFER_AND_TABLE = "write, table";
const ENCODER_AND_TABLE = "encodeInto, table";
const FROM_HEX = "fromHex";
const SET_FROM_HEX = "setFromHex";

const NEW_FUNCTIONS = ["fromHex", "setFromHex", "write"];

// A route is used from the size in bytes that is its key, up to the next key. `lacks` lists the
// functions that the runtime does not have.
const RUNTIMES = {
  "Node 20": {
    userAgent: "Node.js/20",
    lacks: NEW_FUNCTIONS,
    decodeHex: { 1: LOOP, 33: ENCODER_AND_TABLE },
    decodeHexInto: { 1: LOOP, 25: ENCODER_AND_TABLE },
  },
  "Node 26": {
    userAgent: "Node.js/26",
    decodeHex: { 1: LOOP, 33: BUFFER_AND_TABLE },
    decodeHexInto: { 1: LOOP, 25: BUFFER_AND_TABLE },
  },
  Bun: {
    userAgent: "Bun/1.4.4",
    decodeHex: { 1: FROM_HEX },
    decodeHexInto: { 1: LOOP, 25: SET_FROM_HEX },
  },
  Firefox: {
    userAgent: "Mozilla/5.0 Gecko/20100101 Firefox/153.0",
    decodeHex: { 1: FROM_HEX },
    decodeHexInto: { 1: LOOP, 25: SET_FROM_HEX },
  },
  Chromium: {
    userAgent: "Mozilla/5.0 Chrome/156.0 (not Node.js/1, not Bun/1)",
    decodeHex: { 1: LOOP, 33: SET_FROM_HEX, 65: FROM_HEX },
    decodeHexInto: { 1: LOOP, 25: SET_FROM_HEX },
  },
  "an older browser": {
    userAgent: "Mozilla/5.0 Chrome/120.0",
    lacks: NEW_FUNCTIONS,
    decodeHex: { 1: LOOP, 65: ENCODER_AND_TABLE },
    decodeHexInto: { 1: LOOP, 65: ENCODER_AND_TABLE },
  },
  "an older Bun, whose Buffer is not used": {
    userAgent: "Bun/1.0.0",
    lacks: ["fromHex", "setFromHex"],
    decodeHex: { 1: LOOP, 65: ENCODER_AND_TABLE },
    decodeHexInto: { 1: LOOP, 65: ENCODER_AND_TABLE },
  },
  "an unknown engine with the standard functions": {
    decodeHex: { 1: LOOP, 33: SET_FROM_HEX, 65: FROM_HEX },
    decodeHexInto: { 1: LOOP, 25: SET_FROM_HEX },
  },
  "a bare engine": {
    lacks: [...NEW_FUNCTIONS, "encodeInto"],
    decodeHex: { 1: LOOP },
    decodeHexInto: { 1: LOOP },
  },
};

// The rows above are for a string. Text that is passed as bytes takes these routes in every runtime.
const FOR_BYTES = {
  decodeHex: { 1: LOOP, 33: TABLE },
  decodeHexInto: { 1: LOOP, 25: TABLE },
};

// The table decodes 8,192 bytes at a time.
const SIZES = [...Array.from({ length: 140 }, (_, index) => index + 1), 8192, 8193, 16_400];

const random = seededRandom("routes");
const steps = new Set();

function logged(work, name) {
  return function (...args) {
    steps.add(name);
    return work.apply(this, args);
  };
}

async function importWithLog({ userAgent, lacks = [] }) {
  vi.doMock("../../../src/hex/decode-short.js", async (importOriginal) => ({
    decodeInLoop: logged((await importOriginal()).decodeInLoop, "loop"),
  }));
  vi.doMock("../../../src/hex/pair-values.js", async (importOriginal) => {
    const { makePairValues } = await importOriginal();
    const get = logged((values, index) => values[index], "table");
    return { makePairValues: (...args) => new Proxy(makePairValues(...args), { get }) };
  });
  const wrap = (work, name) => (lacks.includes(name) ? undefined : logged(work, name));
  await importInRuntime({ userAgent, wrap });
  const { decodeHex, decodeHexInto } = await import("../../../src/hex/decode.js");
  // The first long text runs the self-tests. An engine without a user agent has no Buffer either.
  const { Buffer } = globalThis;
  if (!userAgent) vi.stubGlobal("Buffer", undefined);
  decodeHex(new Uint8Array(200).fill(0x30));
  vi.stubGlobal("Buffer", Buffer);
  return {
    decodeHex,
    decodeHexInto(text) {
      const target = new Uint8Array(text.length / 2);
      decodeHexInto(text, target);
      return target;
    },
  };
}

afterEach(() => {
  restoreRuntime();
  vi.doUnmock("../../../src/hex/decode-short.js");
  vi.doUnmock("../../../src/hex/pair-values.js");
});

function stepsOf(work) {
  steps.clear();
  work();
  return [...steps].join(", ");
}

/** Decodes every size, and returns the routes that ran in the form of the tables above. */
function routesOf(decode, asInput) {
  const routes = {};
  for (const size of SIZES) {
    const hex = hexOf(random.bytes(size));
    const route = stepsOf(() => expect(hexOf(decode(asInput(hex)))).toBe(hex));
    if (route !== Object.values(routes).at(-1)) routes[size] = route;
  }
  return routes;
}

describe.each(["decodeHex", "decodeHexInto"])("%s", (name) => {
  test.each(Object.entries(RUNTIMES))("takes its routes in %s", async (_, runtime) => {
    const decode = (await importWithLog(runtime))[name];
    expect({ string: routesOf(decode, String), bytes: routesOf(decode, Buffer.from) }).toEqual({
      string: runtime[name],
      bytes: FOR_BYTES[name],
    });
  });

  test("does not decode invalid hex a second time", async () => {
    const decode = (await importWithLog(RUNTIMES["Node 26"]))[name];
    const refuse = (size) => expect(() => decode("z".padStart(2 * size, "0"))).toThrow("Invalid");
    expect([16, 100, 9000].map((size) => stepsOf(() => refuse(size)))).toEqual([
      LOOP,
      BUFFER_AND_TABLE,
      BUFFER_AND_TABLE,
    ]);
  });
});

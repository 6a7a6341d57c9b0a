import { v4 as lukeedV4 } from "@lukeed/uuid";
import * as uuid from "uuid";
import { uuidv7 } from "uuidv7";
import { guidV4, guidV7 } from "../../dist/index.js";
import { BY_HAND } from "../sweeps.js";
import { formatterFor, stamped } from "./by-hand.js";
import { group, NO_INPUT, ours, peer } from "./shared.js";

// Random ids cannot be equal, so the contenders agree on being valid ids of one version.
const making = (name, make) => peer(name, NO_INPUT, make, uuid.version);

// Like guidkit, the alternatives fetch the random bytes of 1,024 ids at once.
const pool = new Uint8Array(16 * 1024);
const poolView = new DataView(pool.buffer);
let poolOffset = 0;

/** Returns the offset of 16 unused bytes in the pool. */
function nextRandom() {
  poolOffset = (poolOffset + pool.length - 16) % pool.length;
  if (poolOffset === pool.length - 16) crypto.getRandomValues(pool);
  return poolOffset;
}

const POOL_PARTS = NO_INPUT.map((_, index) => pool.subarray(16 * index, 16 * index + 16));
const FROM_POOL = { rng: () => POOL_PARTS[nextRandom() >> 4] };

export const UUID_V4 = [
  making("uuid, as it is", () => uuid.v4()),
  making("uuid, with a pool", () => uuid.v4(FROM_POOL)),
];
export const UUID_V7 = [
  making("uuid, as it is", () => uuid.v7()),
  making("uuid, with a pool", () => uuid.v7(FROM_POOL)),
];

export function generatorGroups(runtime) {
  const { randomUUID, randomUUIDv7, napiV4, Bun } = runtime;
  const format = formatterFor(runtime);
  function v4ByHand() {
    const at = nextRandom();
    return format(stamped(pool, at, 4), at);
  }
  function v7ByHand() {
    const [at, now] = [nextRandom(), Date.now()];
    poolView.setUint16(at, now / 2 ** 32);
    poolView.setUint32(at + 2, now);
    return format(stamped(pool, at, 7), at);
  }
  return [
    group("v4", [
      ours("guidkit", NO_INPUT, () => guidV4().toString(), uuid.version),
      making("crypto.randomUUID", () => randomUUID()),
      napiV4 && making("@napi-rs/uuid", () => napiV4()),
      making("@lukeed/uuid", () => lukeedV4()),
      ...UUID_V4,
      making(BY_HAND, v4ByHand),
    ]),
    group("v7", [
      ours("guidkit", NO_INPUT, () => guidV7().toString(), uuid.version),
      randomUUIDv7 && making("crypto.randomUUIDv7", () => randomUUIDv7()),
      Bun && making("Bun", () => Bun.randomUUIDv7()),
      making("uuidv7", () => uuidv7()),
      ...UUID_V7,
      making(BY_HAND, v7ByHand),
    ]),
  ];
}

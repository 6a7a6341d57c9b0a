import { v4 as lukeedV4 } from "@lukeed/uuid";
import * as uuid from "uuid";
import { uuidv7 } from "uuidv7";
import { guidV4, guidV7 } from "../../dist/index.js";
import { group, NO_INPUT, ours, peer } from "./shared.js";

// Random ids cannot be equal, so the contenders agree on being valid ids of one version.
const versionOf = (text) => uuid.version(text);

export function generatorGroups({ randomUUID, randomUUIDv7, napiV4, Bun }) {
  return [
    group("v4", [
      ours("guidkit", NO_INPUT, () => guidV4().toString(), versionOf),
      peer("crypto.randomUUID", NO_INPUT, () => randomUUID(), versionOf),
      napiV4 && peer("@napi-rs/uuid", NO_INPUT, () => napiV4(), versionOf),
      peer("@lukeed/uuid", NO_INPUT, () => lukeedV4(), versionOf),
      peer("uuid", NO_INPUT, () => uuid.v4(), versionOf),
    ]),
    group("v7", [
      ours("guidkit", NO_INPUT, () => guidV7().toString(), versionOf),
      randomUUIDv7 && peer("crypto.randomUUIDv7", NO_INPUT, () => randomUUIDv7(), versionOf),
      Bun && peer("Bun", NO_INPUT, () => Bun.randomUUIDv7(), versionOf),
      peer("uuidv7", NO_INPUT, () => uuidv7(), versionOf),
      peer("uuid", NO_INPUT, () => uuid.v7(), versionOf),
    ]),
  ];
}

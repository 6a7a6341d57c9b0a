import { formatGuids, Guid, guidSqlServer, guidV1, guidV4, guidV6, guidV7 } from "guidkit";
import { choose, type Flags, styleOf, wholeNumber } from "./arguments.js";
import type { Output } from "./streams.js";

const KINDS: Record<string, () => Guid> = {
  v1: guidV1,
  v4: guidV4,
  v6: guidV6,
  v7: guidV7,
  sqlserver: guidSqlServer,
};

const BATCH_COUNT = 2048;

export function* newCommand(flags: Flags): Output {
  const generate = choose("--kind", flags.kind ?? "v4", KINDS);
  const count = wholeNumber("-n", flags.count ?? "1");
  const style = styleOf(flags);
  for (let left = count; left > 0; left -= BATCH_COUNT) {
    const packed = new Uint8Array(Guid.BYTE_LENGTH * Math.min(left, BATCH_COUNT));
    for (let at = 0; at < packed.length; ) at += generate().write(packed, at);
    yield formatGuids(packed, style);
  }
}

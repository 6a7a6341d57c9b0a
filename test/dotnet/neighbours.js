// What the docs say of EF Core, System.Text.Json and protobuf-net, run against them.
import { deepEqual, equal } from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { Guid, GuidMap, guidSqlServer } from "guidkit";
import { buildDotnet } from "../support/dotnet.js";
import { PROTOBUF_NET, SAMPLE } from "../support/known-values.js";

export function checkNeighbours() {
  const run = buildDotnet(fileURLToPath(new URL("neighbours/Neighbours.csproj", import.meta.url)));
  const id = Guid.parse(SAMPLE.text);
  const map = new GuidMap([[id, 1]]);
  const given = {
    text: id.toString(),
    upper: id.toString("D", { upper: true }),
    sqlServerId: guidSqlServer(),
    array: JSON.stringify(map),
    object: JSON.stringify(Object.fromEntries(map)),
  };
  const { sqlite, sqlServerOrder, dictionary, protobuf } = JSON.parse(run(JSON.stringify(given)));

  deepEqual(sqlite, { text: [false, false], upper: [true, true] });
  equal(sqlServerOrder, -1);
  equal(dictionary.fromArray, null);
  deepEqual(new GuidMap(Object.entries(JSON.parse(dictionary.fromObject))), map);
  // Each field has a byte for its tag, and the message one more for its length.
  const bcl = Buffer.from(protobuf.bcl, "hex");
  deepEqual({ lo: bcl.readBigUInt64LE(3), hi: bcl.readBigUInt64LE(12) }, PROTOBUF_NET);
  equal(protobuf.level300.slice(4), SAMPLE.rfc);
  console.log("EF Core, System.Text.Json and protobuf-net do as the docs say.");
}

// What the docs say of .NET's libraries, run against them.
import { deepEqual, equal } from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { Guid, GuidMap, guidSqlServer } from "guidkit";
import { buildDotnet } from "../support/dotnet.js";
import { SAMPLE } from "../support/known-values.js";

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
  const { sqlite, sqlServerOrder, dictionary, blobs, arrow, amqp } = JSON.parse(
    run(JSON.stringify(given)),
  );

  deepEqual(sqlite, { text: [false, false], upper: [true, true] });
  equal(sqlServerOrder, -1);
  equal(dictionary.fromArray, null);
  deepEqual(new GuidMap(Object.entries(JSON.parse(dictionary.fromObject))), map);
  deepEqual(blobs, new Array(2).fill(SAMPLE.windows.toUpperCase()));
  deepEqual([arrow, amqp], [SAMPLE.rfc, SAMPLE.rfc]);
  console.log("EF Core, SQLite, System.Text.Json, Arrow and AMQP do as the docs say.");
}

import { figure, printTable } from "./report.js";

// The least speed that is wanted in Node 20: [group, our row, the row to beat, times as fast].
const FLOORS = [
  ["parse", "guidkit", "uuid", 6],
  ["format", "guidkit", "uuid", 6],
  ...["parse", "format"].flatMap((group) =>
    ["N", "B", "P"].map((format) => [group, `guidkit, ${format}`, "guidkit", 1 / 1.3]),
  ),
  ["v5, utf-8, 10 characters", "guidkit", "uuid", 9],
  ["v5, utf-8, 100 characters", "guidkit", "uuid", 8],
  ["v5, utf-8, 1000 characters", "guidkit", "uuid", 4],
  ["v3, utf-8, 10 characters", "guidkit", "uuid", 9],
  ["formatGuids, per GUID", "guidkit", "uuid", 20],
  ["parseGuids, per GUID", "guidkit", "uuid", 20],
  // Buffer's hex goes through a string, so these spare it the step between string and bytes.
  ["encodeHexInto, 16 bytes", "guidkit", "Buffer, to a string", 1],
  ["decodeHexInto, 16 bytes", "guidkit", "Buffer, from a string", 1],
  ["encodeHexInto, 1 MB", "guidkit", "Buffer, to a string", 1],
  ["decodeHexInto, 1 MB", "guidkit", "Buffer, from a string", 1],
  ["v4", "guidkit", "crypto.randomUUID", 2],
  ["v4", "guidkit", "@napi-rs/uuid", 1.2],
  ["v7", "guidkit", "uuidv7", 6],
  ["GuidMap.get", "guidkit", "Map by toString()", 1],
];

export function printTargets(groups) {
  const rows = FLOORS.flatMap(([name, ours, other, floor]) => {
    const group = groups.find((candidate) => candidate.name === name);
    if (!group) return [];
    const nsOf = (row) => group.rows.find((candidate) => candidate.name === row).ns;
    const ratio = nsOf(other) / nsOf(ours);
    return [
      [
        `${name}: ${ours} against ${other}`,
        `${figure(ratio)}x`,
        `${figure(floor)}x`,
        ratio >= floor ? "met" : "MISSED",
      ],
    ];
  });
  printTable("Targets", ["", "measured", "floor", "result"], rows);
}

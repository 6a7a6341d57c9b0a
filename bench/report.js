import { againstLabel, MAX_SPREAD, PEER, RATIOS, ratioOf, timeOf } from "./ratios.js";

export function figure(value) {
  const digits = [20, 2, 0].findIndex((least) => value >= least);
  return value.toLocaleString("en", {
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  });
}

function withSpread(summary) {
  return summary ? `${figure(summary.value)} ±${Math.round(100 * summary.spread)}%` : "";
}

/** A Markdown table whose columns also line up in a terminal. The first `textColumns` are words. */
export function table(header, rows, textColumns = 1) {
  const widths = header.map((_, column) =>
    Math.max(3, ...[header, ...rows].map((row) => row[column].length)),
  );
  const pad = (cell, column) => cell[column < textColumns ? "padEnd" : "padStart"](widths[column]);
  const rule = widths.map((width, column) =>
    (column < textColumns ? "-" : ":").padStart(width, "-"),
  );
  return [header, rule, ...rows].map((row) => `| ${row.map(pad).join(" | ")} |`).join("\n");
}

function printTable(title, ...parts) {
  console.log(`\n### ${title}\n\n${table(...parts)}`);
}

/** Prints every row of one engine, and then its ratios. */
export function printEngine({ label, version, passes }) {
  console.log(`\n## ${label} (${version}), ${passes.length} passes`);
  const rows = passes[0].groups.flatMap(({ name: group, rows }) =>
    rows.map(({ name, pageFaults, bytes }) => [
      group,
      name,
      withSpread(timeOf(passes, [group, name])),
      withSpread(ratioOf(passes, { ours: [group, name], other: [group, PEER] })),
      `${pageFaults ?? ""}`,
      bytes === undefined ? "" : `${Math.round(bytes)}`,
    ]),
  );
  printTable(
    "Rows",
    ["", "", "ns", "speed / fastest peer", "page faults", "bytes allocated"],
    rows,
    2,
  );
  const ratios = RATIOS.flatMap((entry) => {
    const ratio = ratioOf(passes, entry);
    if (!ratio) return [];
    const note = ratio.spread > MAX_SPREAD ? "does not repeat" : "";
    return [[entry.work, againstLabel(entry), withSpread(ratio), note]];
  });
  printTable("Ratios", ["", "against", "ratio", ""], ratios, 2);
}

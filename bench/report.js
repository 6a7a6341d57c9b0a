export function figure(value) {
  const digits = value >= 20 ? 0 : value >= 2 ? 1 : 2;
  return value.toLocaleString("en", {
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  });
}

/** Prints a Markdown table whose columns also line up in a terminal. */
export function printTable(title, header, rows) {
  const widths = header.map((_, column) =>
    Math.max(...[header, ...rows].map((row) => row[column].length)),
  );
  const line = (row) =>
    `| ${row.map((cell, column) => cell[column ? "padStart" : "padEnd"](widths[column])).join(" | ")} |`;
  const rule = widths.map((width) => "-".repeat(width));
  console.log(`\n### ${title}\n\n${[header, rule, ...rows].map(line).join("\n")}`);
}

export function printGroup({ name, rows }) {
  const peers = rows.filter(({ role }) => role === "peer").map(({ ns }) => ns);
  const ratio = (ns) => (peers.length ? `${figure(Math.min(...peers) / ns)}x` : "");
  printTable(
    name,
    ["", "ns", "speed / fastest peer", "bytes allocated"],
    rows.map((row) => [
      row.name,
      figure(row.ns),
      ratio(row.ns),
      Math.round(row.bytes).toLocaleString("en"),
    ]),
  );
}

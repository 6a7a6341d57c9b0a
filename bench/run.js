// npm run bench [-- --chromium] [-- --only PATTERN]
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { runInBrowser } from "../test/support/browser.js";
import { buildDotnet, dotnetVersion } from "../test/support/dotnet.js";
import { importTimes, listScale } from "./processes.js";
import { figure, printGroup, printTable } from "./report.js";
import { printTargets } from "./targets.js";

const pathOf = (file) => fileURLToPath(new URL(file, import.meta.url));

function printResults(runtime, { groups, kept }) {
  console.log(`## ${runtime}, on ${cpus().length} x ${cpus()[0].model}, ${process.platform}`);
  groups.forEach(printGroup);
  printTable(
    "Memory kept",
    ["", "bytes each"],
    kept.map(({ name, bytes }) => [name, figure(bytes)]),
  );
}

function addDotnetRows(groups) {
  const rows = JSON.parse(buildDotnet(pathOf("dotnet/Reference.csproj"))(""));
  for (const row of rows) groups.find(({ name }) => name === row.group).rows.push(row);
}

function printProcessFigures() {
  const imports = importTimes().map(({ name, ms }) => [name, figure(ms)]);
  printTable("Import", ["", "ms more than an empty module"], imports);
  const lists = [1e6, 1e7]
    .map(listScale)
    .map(({ count, format, parse, refusal }) => [
      count.toLocaleString("en"),
      ...[format.ms, format.megabytes, parse.ms, parse.megabytes, refusal.ms].map(figure),
    ]);
  const header = [
    "GUIDs",
    "format ms",
    "format MB",
    "parse ms",
    "parse MB",
    "refusing them as one line, ms",
  ];
  printTable("Long lists", header, lists);
}

async function benchChromium(only) {
  const { default: puppeteer } = await import("puppeteer-core");
  const args = ["--js-flags=--expose-gc", "--enable-precise-memory-info"];
  const { version, result } = await runInBrowser(puppeteer, "chromium", pathOf("in-chromium.js"), {
    argument: only,
    args,
  });
  printResults(version, result);
}

async function benchNode(only) {
  const { default: runInNode } = await import("./in-node.js");
  const results = runInNode(only);
  const dotnet = !only && dotnetVersion();
  if (dotnet) addDotnetRows(results.groups);
  printResults(`Node ${process.versions.node}${dotnet ? ` and .NET SDK ${dotnet}` : ""}`, results);
  if (!only) printProcessFigures();
  printTargets(results.groups);
  if (!dotnet) console.log("\nSKIPPED: the .NET reference needs a full run and the .NET 10 SDK.");
}

const { values } = parseArgs({
  options: { chromium: { type: "boolean" }, only: { type: "string", default: "" } },
});
await (values.chromium ? benchChromium : benchNode)(values.only);

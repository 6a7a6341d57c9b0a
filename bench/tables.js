// The tables of the docs, by the name of their marker. All come from one run.
import { againstLabel, MAX_SPREAD, PEER, RATIOS, ratioOf, rowOf, timeOf } from "./ratios.js";
import { figure, table, withSpread } from "./report.js";

const whole = (value) => Math.round(value).toLocaleString("en");
const repeats = (ratio) => ratio.spread <= MAX_SPREAD;
const misses = (ratio, floor) => ratio.value < floor;

function published(ratio, show = withSpread) {
  if (!ratio) return "";
  return repeats(ratio) ? show(ratio) : "?";
}

const versus = (group, other) => ({ ours: [group, "guidkit"], other: [group, other] });

function ratioTable({ engines }) {
  const rows = RATIOS.map((entry) => [
    entry.work,
    againstLabel(entry),
    figure(timeOf(engines[0].passes, entry.ours).value),
    ...engines.map(({ passes, family }) =>
      published(ratioOf(passes, entry), (ratio) =>
        misses(ratio, entry.floor?.[family]) ? `**${withSpread(ratio)}**` : withSpread(ratio),
      ),
    ),
  ]);
  return table(["Work", "Against", "ns", ...engines.map(({ label }) => label)], rows, 2);
}

function headlineTable({ engines: [{ passes, label }] }) {
  const rows = [
    ["parsing", "parse"],
    ["formatting", "format"],
    ["v4 as text", "v4"],
    ["v7 as text", "v7"],
    ["v5 of a short name, as text", "v5, utf-8, 10 characters"],
    ["parsing a list", "parseGuids"],
  ].map(([work, group]) => [
    work,
    `\`${rowOf(passes[0], [group, PEER]).name}\``,
    ...[PEER, "uuid"].map((other) =>
      published(ratioOf(passes, versus(group, other)), ({ value }) => figure(value)),
    ),
  ]);
  return table(
    [`In ${label}, bundled`, "Fastest peer", "Times as fast", "Against `uuid`"],
    rows,
    2,
  );
}

function nameTable({ engines: [{ passes }], dotnet }) {
  const groups = passes[0].groups.map(({ name }) => name).filter((name) => /^v[35],/.test(name));
  const rows = groups.map((group) => [
    group,
    figure(timeOf(passes, [group, "guidkit"]).value),
    ...[PEER, "uuid"].map((other) => published(ratioOf(passes, versus(group, other)))),
    whole(rowOf(passes[0], [group, "guidkit"]).bytes),
    dotnet ? figure(dotnet.rows.find((row) => row.group === group).ns) : "",
  ]);
  return table(
    ["Id, as text", "ns", "Fastest peer", "`uuid`", "Bytes allocated", ".NET, ns"],
    rows,
  );
}

function keptTable({ engines }) {
  const measured = engines.filter(({ passes }) => passes[0].kept.length > 0);
  const rows = measured[0].passes[0].kept.map(({ name }, index) => [
    name,
    ...measured.map(({ passes }) => whole(passes[0].kept[index].bytes)),
  ]);
  return table(["Bytes kept for each", ...measured.map(({ label }) => label)], rows);
}

function scaleTable({ lists, streams }) {
  const rows = [
    ...lists.flatMap(({ count, format, parse }) =>
      Object.entries({ formatGuids: format, parseGuids: parse }).map(
        ([name, { ms, megabytes }]) => [
          `\`${name}\`, ${whole(count)} GUIDs`,
          figure(ms / 1000),
          `${whole(megabytes)} added`,
        ],
      ),
    ),
    ...streams.map(({ name, seconds, megabytes }) => [
      `\`guidkit find\`, 1 GB: ${name}`,
      figure(seconds),
      `${whole(megabytes)} at the peak`,
    ]),
  ];
  return table(["One cold call, page faults included", "Seconds", "MB"], rows);
}

function logSentence({ logPasses }) {
  const ns = whole(timeOf(logPasses, ["log", "guidkit"]).value);
  const ratio = published(ratioOf(logPasses, versus("log", PEER)));
  return `On a 100 MB log, \`findGuids\` takes ${ns} ns a line. Its ratio to \`matchAll\` and \`uuid.parse\` is ${ratio}.`;
}

function sizeTable({ sizes, imports: [ours, uuid] }) {
  const rows = sizes.map(({ names, bytes, limit }) => [
    names === "*" ? "everything" : `\`${names}\``,
    whole(bytes),
    whole(limit),
  ]);
  const header = ["Minified and gzipped by esbuild", "Bytes", "Limit in `npm run test:package`"];
  const sentence = `Importing guidkit takes ${figure(ours.ms)} ms more than an empty module, and \`uuid\` ${figure(uuid.ms)} ms.`;
  return `${table(header, rows)}\n\n${sentence}`;
}

function sizeSentence({ sizes }) {
  const [guid, , all] = sizes.map(({ bytes }) => figure(bytes / 1000));
  return `\`Guid\` alone adds ${guid} KB to a bundle, gzipped, and everything adds ${all} KB.`;
}

function floorTable({ engines }) {
  const rows = RATIOS.flatMap((entry) => {
    const missed = engines
      .filter(
        ({ passes, family }) =>
          entry.floor?.[family] && misses(ratioOf(passes, entry), entry.floor[family]),
      )
      .map(({ label, family }) => `${figure(entry.floor[family])} in ${label}`);
    return missed.length > 0 ? [[entry.work, againstLabel(entry), missed.join(", ")]] : [];
  });
  return table(["Short of its floor", "Against", "Floor"], rows, 3);
}

function dotnetSentence({ engines: [{ passes }], dotnet }) {
  if (!dotnet) return ".NET was not measured.";
  const [parse, format] = ["parse", "format"].map((group) => {
    const theirs = dotnet.rows.find((row) => row.group === group).ns;
    return `${figure(theirs)} ns, against our ${figure(timeOf(passes, [group, "guidkit"]).value)}`;
  });
  return `.NET (SDK ${dotnet.version}) parses in ${parse}, and formats in ${format}.`;
}

function machineSentence({ machine, engines }) {
  const versions = new Set(
    engines.map(({ version }) =>
      version.replace(/^Chrome\//, "Chromium ").replace(/^firefox\//, "Firefox "),
    ),
  );
  return `The figures are from one run on a shared Linux virtual machine with ${machine}, in\n${[...versions].join(", ")}.`;
}

export const BLOCKS = {
  machine: machineSentence,
  headline: (run) => `${headlineTable(run)}\n\n${sizeSentence(run)}`,
  ratios: ratioTable,
  names: nameTable,
  memory: (run) => [keptTable(run), scaleTable(run), logSentence(run), sizeTable(run)].join("\n\n"),
  floors: floorTable,
  dotnet: dotnetSentence,
};

// Turns one full run into tables and sentences. `BLOCKS` has those of the docs, by their marker.
import { BY_HEX, MAX_SPREAD, PEER, peerOf, ratioOf, rowOf, summarize, timeOf } from "./ratios.js";
import { figure, table } from "./report.js";
import { HEX_CASES } from "./sweeps.js";

const whole = (value) => Math.round(value).toLocaleString("en");

const hexGroups = (name) => HEX_CASES.map(({ label }) => `${name}, ${label}`);

/** The rows that people choose by, and their groups. Several groups give a range. */
const ROWS = {
  "`Guid.parse`": "parse",
  "`toString()`": "format",
  "`isValid`": "isValid",
  "`equals`": "equals",
  "`guidV4` to a string": "v4",
  "`guidV7` to a string": "v7",
  "`guidV5` to a string, 10-character name": "v5, utf-8, 10 characters",
  "`toBase64`": "toBase64",
  "`encodeHex`, 8 bytes to 8 KB": hexGroups("encodeHex"),
  "`decodeHex`, 8 bytes to 8 KB": hexGroups("decodeHex"),
  "`encodeHexInto`, 8 bytes to 8 KB": hexGroups("encodeHexInto"),
  "`decodeHexInto`, 8 bytes to 8 KB": hexGroups("decodeHexInto"),
  "`formatGuids`, per GUID": "formatGuids",
  "`parseGuids`, per GUID": "parseGuids",
  "`findGuids`, per log line with an id": "findGuids, an id a line",
};

const versus = (group, other, ours = "guidkit") => ({ ours: [group, ours], other: [group, other] });

const percent = (value) => `±${Math.round(100 * value)}%`;

const MARK_EXPLAINED = `A "~" marks a ratio that varied by more than ${percent(MAX_SPREAD)} between processes.`;

const marked = ({ value, spread }) => `${spread > MAX_SPREAD ? "~" : ""}${figure(value)}`;

/** The ratio of one group, or the worst and the best ratio of several. */
function published(passes, groups, other, ours) {
  const ratios = [groups].flat().map((group) => ratioOf(passes, versus(group, other, ours)));
  ratios.sort((a, b) => a.value - b.value);
  return [...new Set([ratios[0], ratios.at(-1)])].map(marked).join(" to ");
}

const nanoseconds = (passes, group) => timeOf(passes, [group, "guidkit"]).value;

/** The least and the most of some values, or the only one. */
function range(values) {
  return [...new Set([Math.min(...values), Math.max(...values)])].map(figure).join(" to ");
}

function ratioTable({ engines }) {
  const rows = Object.entries(ROWS).map(([work, groups]) => [
    work,
    range([groups].flat().map((group) => nanoseconds(engines[0].passes, group))),
    ...engines.map(({ passes }) => published(passes, groups, PEER)),
  ]);
  const spreads = Object.values(ROWS)
    .flat()
    .flatMap((group) => engines.map(({ passes }) => ratioOf(passes, versus(group, PEER)).spread));
  const sentence = `${MARK_EXPLAINED} The typical variation is ${percent(summarize(spreads).value)}.`;
  const labels = engines.map(({ label }) => label);
  return `${table(["Operation", `Time in ${labels[0]} (ns)`, ...labels], rows)}\n\n${sentence}`;
}

const USUAL_PACKAGES = ["uuid", "@noble/hashes"];

/** The name of the peer with the best median time. It is in backticks unless it is a phrase. */
function fastestPeer(passes, group) {
  const winners = passes.map((pass) => peerOf(rowOf(pass, [group, PEER])));
  const timeFor = (name) => timeOf(passes, [group, name]).value;
  const [name] = winners.sort((a, b) => timeFor(a) - timeFor(b));
  return name.includes(" ") ? name : `\`${name}\``;
}

function headlineTable({ engines: [{ passes, label }] }) {
  const rows = Object.entries(ROWS)
    .filter(([work]) => /^`(Guid\.parse|toString|guidV|encodeHex|decodeHex)/.test(work))
    .map(([work, groups]) => {
      const peers = [groups].flat().map((group) => fastestPeer(passes, group));
      const usual = USUAL_PACKAGES.find((name) => rowOf(passes[0], [[groups].flat()[0], name]));
      return [
        work,
        [...new Set(peers)].join(" or "),
        published(passes, groups, PEER),
        usual ? `\`${usual}\`: ${published(passes, groups, usual)}` : "",
      ];
    });
  const text = table(
    [`In ${label}`, "Fastest alternative", "Speed vs. fastest", "Speed vs. the usual package"],
    rows,
    2,
  );
  return text.includes("~") ? `${text}\n\n${MARK_EXPLAINED}` : text;
}

function textSentence({ engines: [{ passes, label }] }) {
  const ratios = passes[0].groups
    .filter(({ name }) => name.startsWith("text, "))
    .map(({ name }) => ratioOf(passes, versus(name, PEER)).value);
  return `In ${label}, the functions of \`guidkit/text\` are ${range(ratios)} times as fast as their equivalents in \`uuid\`.`;
}

const nameGroup = (length) => `v5, utf-8, ${length} characters`;

function nameTable({ engines: [{ passes }] }) {
  const ways = { "`guidV5`": "guidkit", "`nameBased`": BY_HEX };
  const rows = Object.entries(ways).map(([way, row]) => [
    way,
    ...[10, 100, 1000].map((length) => published(passes, nameGroup(length), "uuid", row)),
  ]);
  const header = ["Function", "10 characters", "100 characters", "1,000 characters"];
  const longest = published(passes, nameGroup(10_000), "guidkit", BY_HEX);
  return `${table(header, rows)}\n\nFor a name of 10,000 characters, \`nameBased\` is ${longest} times as fast as \`guidV5\`.`;
}

function keptTable({ engines }) {
  const measured = engines.filter(({ passes }) => passes[0].kept.length > 0);
  const rows = measured[0].passes[0].kept.map(({ name }, index) => [
    name,
    ...measured.map(({ passes }) => whole(passes[0].kept[index].bytes)),
  ]);
  return table(["Bytes for each id", ...measured.map(({ label }) => label)], rows);
}

/** Each job runs only once, so its time does not repeat well. It is printed, and not published. */
export function scaleTable({ lists, streams }) {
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
  return table(["Job", "Seconds", "Memory in MB"], rows);
}

/** The tests limit the sizes of these imports too, but few readers choose by them. */
const RARE_IMPORTS = ["tryParse", "format", "Guid, guidV5", "nameBased"];

function sizeTable({ sizes }) {
  const common = sizes.filter(({ names }) => !RARE_IMPORTS.includes(names));
  const rows = common.map(({ from, names, bytes, equivalent, equivalentBytes }) => [
    `\`{ ${names} }\``,
    `\`${from}\``,
    whole(bytes),
    equivalent ? `\`${equivalent}\`: ${whole(equivalentBytes)}` : "",
  ]);
  return table(["Import", "From", "Bytes", "Equivalent in `uuid`"], rows, 2);
}

function requireSentence({ requires }) {
  const [text, main] = [requires.text, requires.main].map((bytes) => Math.round(bytes / 1000));
  return `These sizes hold only for ES modules. With \`require\`, a bundler keeps the whole module: esbuild adds\n${text} KB for \`guidkit/text\`, or ${main} KB for \`guidkit\`.`;
}

function sizeSentence({ sizes }) {
  const kilobytes = (name) => (sizes.find(({ names }) => names === name).bytes / 1000).toFixed(1);
  return `After gzip, \`guidV4\` from \`guidkit/text\` adds ${kilobytes("guidV4")} KB to a bundle of ES modules, and the \`Guid\` class adds ${kilobytes("Guid")} KB.`;
}

/** .NET is timed at another moment than guidkit, so this too is printed, and not published. */
export function dotnetSentence({ engines: [{ passes }], dotnet }) {
  if (!dotnet) return ".NET was not measured.";
  const [parse, format] = ["parse", "format"].map((group) => {
    const theirs = dotnet.rows.find((row) => row.group === group).ns;
    return `${figure(theirs)} ns (guidkit: ${figure(nanoseconds(passes, group))} ns)`;
  });
  return `.NET itself is a useful reference. With SDK ${dotnet.version}, it parses a GUID in ${parse},\nand formats one in ${format}.`;
}

function machineSentence({ machine, engines }) {
  const versions = new Set(
    engines.map(({ version }) =>
      version.replace(/^Chrome\//, "Chromium ").replace(/^firefox\//, "Firefox "),
    ),
  );
  return `The figures are from one run of the benchmark on a shared Linux virtual machine with\n${machine}, in ${[...versions].join(", ")}.`;
}

export const BLOCKS = {
  machine: machineSentence,
  headline: (run) => `${headlineTable(run)}\n\n${sizeSentence(run)}`,
  ratios: (run) => [ratioTable(run), textSentence(run)].join("\n\n"),
  names: nameTable,
  size: (run) => `${sizeTable(run)}\n\n${requireSentence(run)}`,
  memory: keptTable,
};

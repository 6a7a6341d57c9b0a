// Turns one full run into tables and sentences. `BLOCKS` has those of the docs, by their marker.
import { BUILT_IN, MAX_SPREAD, PEER, peerOf, ratioOf, rowOf, summarize, timeOf } from "./ratios.js";
import { figure, table } from "./report.js";
import {
  AND_A_COPY,
  BY_HAND,
  HEX_CASES,
  INJECTED,
  INJECTED_BY_HEX,
  isShort,
  nameLabel,
  OTHER_LANGUAGES,
} from "./sweeps.js";

const whole = (value) => Math.round(value).toLocaleString("en");

const hexGroups = (name, isWanted) =>
  HEX_CASES.filter(isWanted).map(({ label }) => `${name}, ${label}`);

function hexRows(name) {
  return {
    [`\`${name}\`, 8–64 bytes`]: hexGroups(name, isShort),
    [`\`${name}\`, 65 bytes–1 MB`]: hexGroups(name, (hexCase) => !isShort(hexCase)),
  };
}

/** The rows that people choose by, and their groups. Several groups give a range. */
const ROWS = {
  "`Guid.parse`": "parse",
  "`toString()`": "format",
  "`Guid.read` to upper-case text": "bytes to upper case",
  "`isValid`": "isValid",
  "`equals`": "equals",
  "`Guid.compare`": "compare",
  "`GuidMap.get`": "GuidMap.get",
  "`guidV4`": "v4",
  "`guidV7`": "v7",
  "`guidV5`, 10-character name": nameLabel(10),
  Base64: ["toBase64", "toBase64Url", "fromBase64"],
  ...hexRows("encodeHex"),
  ...hexRows("decodeHex"),
  ...hexRows("encodeHexInto"),
  "`encodeHexInto`, 8–64 bytes, odd offset": hexGroups("encodeHexInto at an odd offset", isShort),
  ...hexRows("decodeHexInto"),
  "`formatGuids`": "formatGuids",
  "`parseGuids`": ["parseGuids", "parseGuids, mixed lines"],
  "`findGuids`": ["findGuids, an id a line", "findGuids, sparse"],
};

const versus = (group, other, ours = "guidkit") => ({ ours: [group, ours], other: [group, other] });

const percent = (value) => `±${Math.round(100 * value)}%`;

const MARK_EXPLAINED = `A "~" marks a ratio that varied by more than ${percent(MAX_SPREAD)} between processes.`;

const marked = ({ value, spread }) => `${spread > MAX_SPREAD ? "~" : ""}${figure(value)}`;

/** The ratio of one group, or the worst and the best of several. It is empty if there is none. */
function published(passes, groups, other, ours) {
  const ratios = [groups]
    .flat()
    .flatMap((group) => ratioOf(passes, versus(group, other, ours)) ?? []);
  ratios.sort((a, b) => a.value - b.value);
  return [...new Set([...ratios.slice(0, 1), ...ratios.slice(-1)].map(marked))].join(" to ");
}

/** The least and the most of some values, or the only one. */
function range(values) {
  return [...new Set([Math.min(...values), Math.max(...values)])].map(figure).join(" to ");
}

/** A table with a column for each engine. `otherFor` names the alternative for a row's groups. */
function engineTable({ engines }, otherFor) {
  const rows = Object.entries(ROWS).map(([work, groups]) => [
    work,
    ...engines.map(({ passes }) => published(passes, groups, otherFor(passes, groups))),
  ]);
  const header = ["Operation", ...engines.map(({ label }) => label)];
  return table(
    header,
    rows.filter(([, first]) => first),
  );
}

const NAME_ROWS = {
  "10 ASCII": nameLabel(10),
  "100 ASCII": nameLabel(100),
  "100 not ASCII": OTHER_LANGUAGES.map((language) => nameLabel(100, language)),
  "1,000 ASCII": nameLabel(1000),
  "1,000 not ASCII": OTHER_LANGUAGES.map((language) => nameLabel(1000, language)),
  "10,000 ASCII": nameLabel(10_000),
};

/** Compares one of our functions with `uuid`, and with the fastest alternative in brackets. */
function nameTable({ engines }, ours) {
  const cell = (passes, groups) =>
    `${published(passes, groups, "uuid", ours)} (${published(passes, groups, PEER, ours)})`;
  const rows = Object.entries(NAME_ROWS).map(([name, groups]) => [
    name,
    ...engines.map(({ passes }) => cell(passes, groups)),
  ]);
  return table(["Characters", ...engines.map(({ label }) => label)], rows);
}

function byHexSentence({ engines: [{ passes, label }] }) {
  const [short, long] = [10, 1000].map((length) =>
    published(passes, nameLabel(length), INJECTED, INJECTED_BY_HEX),
  );
  return `In ${label}, \`nameBased\` is then ${short} times as fast as in the table for 10 ASCII characters, and\n${long} times as fast for 1,000.`;
}

/** Browsers have no `Buffer`, so they get no column. */
function bufferTable({ engines }) {
  const ratio = ({ passes }, size) => published(passes, `encodeHexInto, ${size} bytes`, "Buffer");
  const measured = engines.filter((engine) => ratio(engine, 16));
  const rows = [16, 64, 100, 101, 256, 512, 4097, 1_048_576].map((size) => [
    whole(size),
    ...measured.map((engine) => ratio(engine, size)),
  ]);
  return table(["Bytes", ...measured.map(({ label }) => label)], rows);
}

function usualPackage([pass], groups) {
  return ["uuid", "@noble/hashes"].find((name) => rowOf(pass, [[groups].flat()[0], name]));
}

function variationSentence({ engines }) {
  const spreads = Object.values(ROWS)
    .flat()
    .flatMap((group) =>
      engines.flatMap(({ passes }) => ratioOf(passes, versus(group, PEER))?.spread ?? []),
    );
  return `${MARK_EXPLAINED} The typical variation is ${percent(summarize(spreads).value)}.`;
}

/** Names the built-in functions that were the fastest in at least one of the groups. */
function builtInNames(passes, groups) {
  const winnerOf = (group) => {
    const names = passes.flatMap((pass) => rowOf(pass, [group, BUILT_IN]) ?? []).map(peerOf);
    const timeFor = (name) => timeOf(passes, [group, name]).value;
    return names.sort((a, b) => timeFor(a) - timeFor(b)).slice(0, 1);
  };
  return [...new Set([groups].flat().flatMap(winnerOf))].join("` or `");
}

const README_ROWS = [
  "`Guid.parse`",
  "`toString()`",
  "`Guid.read` to upper-case text",
  "`guidV4`",
  "`guidV7`",
  "`guidV5`, 10-character name",
  ...Object.keys({ ...hexRows("encodeHex"), ...hexRows("decodeHex") }),
];

function headlineTable({ engines: [{ passes, label }] }) {
  const rows = Object.entries(ROWS)
    .filter(([work]) => README_ROWS.includes(work))
    .map(([work, groups]) => {
      const named = (name, other) => name && `\`${name}\`: ${published(passes, groups, other)}`;
      const usual = usualPackage(passes, groups);
      return [
        work,
        named(usual, usual),
        named(builtInNames(passes, groups), BUILT_IN),
        published(passes, groups, BY_HAND),
      ];
    });
  const text = table(
    [`In ${label}`, "vs. usual package", "vs. fastest built-in", "vs. hand-written"],
    rows,
  );
  return text.includes("~") ? `${text}\n\n${MARK_EXPLAINED}` : text;
}

function textSentence({ engines: [{ passes, label }] }) {
  const ratios = passes[0].groups
    .filter(({ name }) => name.startsWith("text, "))
    .map(({ name }) => ratioOf(passes, versus(name, PEER)).value);
  return `In ${label}, the functions of \`guidkit/text\` are ${range(ratios)} times as fast as their equivalents in \`uuid\`.`;
}

function keptTable({ engines }) {
  const measured = engines.filter(({ passes }) => passes[0].kept.length > 0);
  const rows = measured[0].passes[0].kept.map(({ name }, index) => [
    name,
    ...measured.map(({ passes }) => whole(passes[0].kept[index].bytes)),
  ]);
  return table(["Bytes for each id", ...measured.map(({ label }) => label)], rows);
}

export function coldTable(cold) {
  const rows = cold.map(({ name, times }) => [`\`${name}\``, ...times.map(figure)]);
  return table(
    ["Time in milliseconds", "Import", "First 200 round trips", "First random id"],
    rows,
  );
}

function sizeTable({ sizes }) {
  const rows = sizes.map(({ from, names, bytes, equivalent, equivalentBytes }) => [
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

/** .NET is timed at another moment than guidkit, so the best sample of each counts. */
function dotnetTable({ engines: [{ passes, label }], dotnet }) {
  if (!dotnet) return ".NET was not measured.";
  const rows = Object.entries({ "`Guid.parse`": "parse", "`toString()`": "format" }).map(
    ([work, group]) => {
      const ours = Math.min(...passes.flatMap((pass) => rowOf(pass, [group, "guidkit"]).times));
      const theirs = dotnet.nanoseconds[group];
      return [work, ...[ours, theirs, theirs / ours].map(figure)];
    },
  );
  return table(
    ["Operation", `guidkit in ${label}, ns`, `.NET SDK ${dotnet.version}, ns`, "Ratio"],
    rows,
  );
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
  machine: (run) => `${machineSentence(run)}\n${variationSentence(run)}`,
  headline: (run) => `${headlineTable(run)}\n\n${sizeSentence(run)}`,
  packages: (run) => `${engineTable(run, usualPackage)}\n\n${textSentence(run)}`,
  fastest: (run) => engineTable(run, () => PEER),
  guidV5: (run) => nameTable(run, "guidkit"),
  nameBased: (run) => nameTable(run, INJECTED),
  byHex: byHexSentence,
  dotnet: dotnetTable,
  cold: ({ cold }) => coldTable(cold),
  into: (run) => engineTable(run, () => AND_A_COPY),
  buffer: bufferTable,
  size: (run) => `${sizeTable(run)}\n\n${requireSentence(run)}`,
  memory: keptTable,
};

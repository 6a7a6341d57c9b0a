// The ratios that are reported: another row's time, divided by ours, in each round.
import { median } from "./harness.js";
import { AND_A_COPY, HEX_CASES, INJECTED, NAME_CASES } from "./sweeps.js";

/** Beyond this spread, a ratio does not repeat, and is not published. */
export const MAX_SPREAD = 0.15;

export const PEER = "fastest peer";
export const BUILT_IN = "fastest built-in";
export const LIMIT = "the limit";

/** `against` is a row of the same group, or `[group, row]`. */
function versus(work, group, against, ours = "guidkit") {
  return { work, ours: [group, ours], other: Array.isArray(against) ? against : [group, against] };
}

const TEXT_FUNCTIONS = "parse isValid toBytes fromBytes guidV4 guidV7 guidV5 guidV3".split(" ");
const PLAIN_D = ["parse", "guidkit"];
const TO_STRING = ["format", "guidkit"];

function nameSweep(work, ours) {
  return NAME_CASES.map(({ label }) => versus(`${work}, ${label}`, label, PEER, ours));
}

function hexSweep(name, against) {
  return HEX_CASES.map(({ label }) =>
    versus(`\`${name}\`, ${label}`, `${name}, ${label}`, against),
  );
}

export const RATIOS = [
  versus("parse D", "parse", PEER),
  versus("parse D", "parse", "uuid"),
  versus("parse D", "parse", LIMIT),
  versus("parse, with white space", "parse", PLAIN_D, "guidkit, white space"),
  versus("parse X", "parse", PLAIN_D, "guidkit, X"),
  versus("`isValid`", "isValid", "uuid"),
  versus("`toString()`", "format", PEER),
  versus("`toString()`", "format", "uuid"),
  versus("`toString()`", "format", LIMIT),
  versus("16 bytes to upper case", "bytes to upper case", PEER),
  versus("`formatInto`", "format", TO_STRING, "guidkit, formatInto"),
  versus("`equals`", "equals", PEER),
  versus("`GuidMap.get`", "GuidMap.get", "Map by toString()"),
  versus("`GuidMap.get`", "GuidMap.get", "Map, given strings"),
  versus("v4 as text", "v4", PEER),
  versus("v4 as text", "v4", "crypto.randomUUID"),
  versus("v7 as text", "v7", PEER),
  ...nameSweep("built-in hash", "guidkit"),
  ...nameSweep("injected hash", INJECTED),
  ...TEXT_FUNCTIONS.map((name) => versus(`\`${name}\` of guidkit/text`, `text, ${name}`, "uuid")),
  versus("`toBase64`", "toBase64", PEER),
  versus("`fromBase64`", "fromBase64", PEER),
  versus("`toBase64Url`", "toBase64Url", PEER),
  ...hexSweep("encodeHex", "Buffer"),
  ...hexSweep("encodeHex", PEER),
  ...hexSweep("decodeHex", PEER),
  ...hexSweep("encodeHexInto", PEER),
  ...hexSweep("encodeHexInto at an odd offset", PEER),
  ...hexSweep("decodeHexInto", PEER),
  ...hexSweep("encodeHexInto", AND_A_COPY),
  ...hexSweep("decodeHexInto", AND_A_COPY),
  versus("`formatGuids`, per GUID", "formatGuids", PEER),
  versus("`formatGuids`, per GUID", "formatGuids", LIMIT),
  versus("`parseGuids`, per GUID", "parseGuids", PEER),
  versus("`parseGuids`, mixed lines", "parseGuids, mixed lines", PEER),
  versus("`findGuids`, per line with an id", "findGuids, an id a line", PEER),
  versus("`findGuids`, per line, 1 in 32 with an id", "findGuids, sparse", PEER),
];

export function againstLabel({ other }) {
  if (other === PLAIN_D) return "our parse D";
  if (other === TO_STRING) return "our `toString()`";
  return [PEER, LIMIT].includes(other[1]) ? other[1] : `\`${other[1]}\``;
}

/** The name of a peer, without that of its form. */
export const peerOf = ({ name }) => name.split(", ")[0];

const BUILT_INS = /^(Buffer|Bun|the built-in|crypto\.\w+|\w+Hex)$/;

/** The names by which a peer's row can be asked for. */
function namesOf(row) {
  return [PEER, BUILT_INS.test(peerOf(row)) && BUILT_IN, peerOf(row), row.name];
}

/** A row of one pass: the fastest of the peers that go by this name, or another row by its name. */
export function rowOf({ groups }, [group, name]) {
  const rows = groups.find((candidate) => candidate.name === group)?.rows ?? [];
  const isWanted = (row) => (row.role === "peer" ? namesOf(row).includes(name) : row.name === name);
  return rows.filter(isWanted).sort((a, b) => a.ns - b.ns)[0];
}

/** The median, and how far the others lie from it. The outer quarters are left out. */
export function summarize(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const quarter = Math.floor(sorted.length / 4);
  const inner = sorted.slice(quarter, sorted.length - quarter);
  const value = median(sorted);
  return { value, spread: Math.max(inner.at(-1) - value, value - inner[0]) / value };
}

export function timeOf(passes, row) {
  return rowOf(passes[0], row) && summarize(passes.map((pass) => rowOf(pass, row).ns));
}

/** Undefined where the engine lacks one of the two rows. */
export function ratioOf(passes, { ours, other }) {
  if (!rowOf(passes[0], ours) || !rowOf(passes[0], other)) return undefined;
  const ratioIn = (pass) => {
    const [{ times }, others] = [rowOf(pass, ours), rowOf(pass, other).times];
    return median(others.map((time, round) => time / times[round]));
  };
  return summarize(passes.map(ratioIn));
}

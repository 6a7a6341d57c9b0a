import {
  type ByteOrder,
  encodeHex,
  Guid,
  timestampOf,
  toBase64,
  toBase64Url,
  type Variant,
} from "../index.js";
import type { Flags } from "./arguments.js";
import { type Notation, notationOf } from "./notations.js";
import { FORMATS, orderOf } from "./style.js";
import { Exit, type Terminal } from "./terminal.js";

/** The output of `--json`. Programs read it, so never remove a key or change its meaning. */
interface Report {
  formats: Record<string, string>;
  version: number;
  variant: Variant;
  time: string | null;
  bytes: { windows: string; rfc: string };
  base64: { windows: string; rfc: string };
  base64Url: { windows: string; rfc: string };
  fields: { data1: number; data2: number; data3: number; data4: string };
  otherOrder: string;
  /** If the input was in a notation, these give its name and the byte order that was assumed. */
  notation?: string;
  order?: ByteOrder;
}

const VERSION_NAMES: Record<number, string> = {
  1: "Gregorian time",
  2: "DCE security",
  3: "name-based, MD5",
  4: "random",
  5: "name-based, SHA-1",
  6: "Gregorian time, sortable",
  7: "Unix time, sortable",
  8: "custom",
};

function reportOf(guid: Guid): Report {
  const fields = guid.toFields();
  return {
    formats: Object.fromEntries(FORMATS.map((format) => [format, guid.toString(format)])),
    version: guid.version,
    variant: guid.variant,
    time: timestampOf(guid)?.toISOString() ?? null,
    bytes: { windows: encodeHex(guid.toBytes()), rfc: encodeHex(guid.toBytes("rfc")) },
    base64: { windows: toBase64(guid), rfc: toBase64(guid, "rfc") },
    base64Url: { windows: toBase64Url(guid), rfc: toBase64Url(guid, "rfc") },
    fields: { ...fields, data4: encodeHex(fields.data4) },
    otherOrder: Guid.fromBytes(guid.toBytes(), "rfc").toString(),
  };
}

function describeVersion({ version, variant }: Guid): string {
  const name = variant === "rfc" ? VERSION_NAMES[version] : "no meaning in this variant";
  return `${version} (${name ?? "not defined"})`;
}

type Row = [label: string, value: string];

function section(title: string, rows: Row[]): string {
  return `${title}\n${rows.map(([label, value]) => `  ${label.padEnd(11)}${value}\n`).join("")}`;
}

/**
 * Says how the input was read, where that is not obvious. 32 bare digits could also be a hex dump.
 */
function describeReading(text: string, notation: Notation | undefined, order: ByteOrder): Row[] {
  if (!notation)
    return Guid.tryParseExact(text, "N")
      ? [["Read as", "format N (a hex dump must start with 0x)"]]
      : [];
  const orderName = order === "rfc" ? "RFC" : "Windows";
  return [
    [
      "Read as",
      notation.holdsBytes ? `${notation.name}, in ${orderName} byte order` : notation.name,
    ],
  ];
}

function layOut(guid: Guid, report: Report, reading: Row[]): string {
  const { formats, fields, otherOrder } = report;
  const spaced = (hex: string): string => hex.replace(/..(?!$)/g, "$& ");
  const integer = (value: number, digits: number): string =>
    `0x${value.toString(16).padStart(digits, "0")} (${value})`;
  const inOrder = (order: ByteOrder): Row[] => [
    ["Bytes", spaced(report.bytes[order])],
    ["Base64", report.base64[order]],
    ["Base64url", report.base64Url[order]],
  ];
  return [
    section(formats.D, [
      ...reading,
      ["Version", describeVersion(guid)],
      ["Variant", report.variant],
      ["Time", report.time ?? "none"],
    ]),
    section("Formats", Object.entries(formats)),
    section("Fields", [
      ["Data1", integer(fields.data1, 8)],
      ["Data2", integer(fields.data2, 4)],
      ["Data3", integer(fields.data3, 4)],
      ["Data4", spaced(fields.data4)],
    ]),
    section("Windows byte order (.NET, SQL Server, Active Directory)", inOrder("windows")),
    section("RFC byte order (the uuid package, PostgreSQL, Java)", inOrder("rfc")),
    section("The same bytes, read in the other order", [
      ["GUID", otherOrder],
      ["Version", describeVersion(Guid.parse(otherOrder))],
    ]),
  ].join("\n");
}

export async function inspectCommand(
  flags: Flags,
  [text]: string[],
  terminal: Terminal,
): Promise<Exit> {
  const notation = notationOf(text.trim());
  // The text is read first, because `--order` is useless only if the text really is a GUID.
  const givenOrder = notation?.holdsBytes ? orderOf(flags, notation) : undefined;
  const guid = notation ? notation.read(text.trim(), givenOrder) : Guid.parse(text);
  const order = orderOf(flags, notation) ?? "windows";
  const warnings = notation?.warnings?.flatMap((warningFor) => warningFor(text.trim()) ?? []) ?? [];
  await terminal.warn(warnings.map((warning) => `warning: ${warning}`));
  const report = reportOf(guid);
  if (notation) report.notation = notation.name;
  if (notation?.holdsBytes) report.order = order;
  const reading = describeReading(text, notation, order);
  await terminal.print(
    flags.json ? `${JSON.stringify(report, null, 2)}\n` : layOut(guid, report, reading),
  );
  return Exit.Success;
}

import * as kit from "../../dist/index.js";
import * as text from "../../dist/text.js";
import { FORMATS, TEXT_SWEEP } from "../sweeps.js";
import { flat, group, NAMES, NO_INPUT, ours, peer, RFC_BYTES, TEXTS } from "./shared.js";

const { Guid } = kit;
const UPPER = { upper: true };
const versionOf = (id) => Guid.parse(id).version;

function pair(name, inputs, onText, onGuid, answer) {
  return group(TEXT_SWEEP + name, [
    ours("guidkit", inputs, onText, answer),
    peer("a Guid object", inputs, onGuid, answer),
  ]);
}

// biome-ignore format: a row for each function
function groupsOfFormat(format, options) {
  const label = options ? `${format}, upper` : format;
  const spelt = flat(TEXTS.map((id) => Guid.parse(id).toString(format, options)));
  return [
    pair(`format ${label}`, TEXTS, (id) => text.format(id, format, options), (id) => Guid.parse(id).toString(format, options)),
    pair(`parse ${label}`, spelt, (id) => text.parse(id), (id) => Guid.parse(id).toString()),
    !options && pair(`tryParse ${label}`, spelt, (id) => text.tryParse(id), (id) => Guid.tryParse(id).toString()),
    !options && pair(`isValid ${label}`, spelt, (id) => text.isValid(id), (id) => Guid.isValid(id)),
  ].filter(Boolean);
}

// biome-ignore format: a row for each function
function groupsOfOrder(order) {
  return [
    pair(`toBytes ${order}`, TEXTS, (id) => text.toBytes(id, order), (id) => Guid.parse(id).toBytes(order)),
    pair(`fromBytes ${order}`, RFC_BYTES, (bytes) => text.fromBytes(bytes, order), (bytes) => Guid.fromBytes(bytes, order).toString()),
  ];
}

// biome-ignore format: a row for each function
function groupsOfEncoding(encoding) {
  const options = { encoding };
  return [
    pair(`guidV3 ${encoding}`, NAMES, (name) => text.guidV3(text.NAMESPACE_DNS, name, options), (name) => kit.guidV3(kit.NAMESPACE_DNS, name, options).toString()),
    pair(`guidV5 ${encoding}`, NAMES, (name) => text.guidV5(text.NAMESPACE_DNS, name, options), (name) => kit.guidV5(kit.NAMESPACE_DNS, name, options).toString()),
  ];
}

/** Each function of guidkit/text, with each of its options, beside the same work on a `Guid`. */
// biome-ignore format: a row for each function
export function textSweepGroups() {
  return [
    ...FORMATS.flatMap((format) => [...groupsOfFormat(format), ...groupsOfFormat(format, UPPER)]),
    ...["windows", "rfc"].flatMap(groupsOfOrder),
    ...["utf-8", "utf-16le"].flatMap(groupsOfEncoding),
    pair("guidV4", NO_INPUT, () => text.guidV4(), () => kit.guidV4().toString(), versionOf),
    pair("guidV7", NO_INPUT, () => text.guidV7(), () => kit.guidV7().toString(), versionOf),
    pair("guidV7 of a time", NO_INPUT, (time) => text.guidV7(time), (time) => kit.guidV7(time).toString(), versionOf),
    pair("guidSqlServer", NO_INPUT, () => text.guidSqlServer(), () => kit.guidSqlServer().toString(), versionOf),
  ];
}

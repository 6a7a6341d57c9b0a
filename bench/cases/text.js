import * as uuid from "uuid";
import * as text from "../../dist/text.js";
import { UUID_V4, UUID_V7 } from "./generators.js";
import { uuidForms } from "./names.js";
import { group, NAMES, NO_INPUT, ours, peer, RFC_BYTES, TEXTS } from "./shared.js";

/** Each function of guidkit/text beside its equivalent in `uuid`. */
export function textGroups(runtime) {
  const versus = (name, inputs, run, peers, answer) =>
    group(`text, ${name}`, [ours("guidkit", inputs, run, answer), ...peers]);
  const pair = (name, inputs, run, equivalent) =>
    versus(name, inputs, run, [peer("uuid", inputs, equivalent)]);
  return [
    pair(
      "parse",
      TEXTS,
      (id) => text.parse(id),
      (id) => uuid.validate(id) && id,
    ),
    pair(
      "isValid",
      TEXTS,
      (id) => text.isValid(id),
      (id) => uuid.validate(id),
    ),
    pair(
      "toBytes",
      TEXTS,
      (id) => text.toBytes(id, "rfc"),
      (id) => uuid.parse(id),
    ),
    pair(
      "fromBytes",
      RFC_BYTES,
      (bytes) => text.fromBytes(bytes, "rfc"),
      (bytes) => uuid.stringify(bytes),
    ),
    versus("guidV4", NO_INPUT, () => text.guidV4(), UUID_V4, uuid.version),
    versus("guidV7", NO_INPUT, () => text.guidV7(), UUID_V7, uuid.version),
    versus(
      "guidV5",
      NAMES,
      (name) => text.guidV5(text.NAMESPACE_DNS, name),
      uuidForms(uuid.v5, NAMES, "utf-8", runtime),
    ),
    versus(
      "guidV3",
      NAMES,
      (name) => text.guidV3(text.NAMESPACE_DNS, name),
      uuidForms(uuid.v3, NAMES, "utf-8", runtime),
    ),
  ];
}

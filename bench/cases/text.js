import * as uuid from "uuid";
import * as text from "../../dist/text.js";
import { group, NAMES, NAMESPACE, NO_INPUT, ours, peer, RFC_BYTES, TEXTS } from "./shared.js";

/** Each function of guidkit/text beside its equivalent in `uuid`. */
export function textGroups() {
  const pair = (name, inputs, run, equivalent, answer) =>
    group(`text, ${name}`, [
      ours("guidkit", inputs, run, answer),
      peer("uuid", inputs, equivalent, answer),
    ]);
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
    pair(
      "guidV4",
      NO_INPUT,
      () => text.guidV4(),
      () => uuid.v4(),
      uuid.version,
    ),
    pair(
      "guidV7",
      NO_INPUT,
      () => text.guidV7(),
      () => uuid.v7(),
      uuid.version,
    ),
    pair(
      "guidV5",
      NAMES,
      (name) => text.guidV5(text.NAMESPACE_DNS, name),
      (name) => uuid.v5(name, NAMESPACE),
    ),
    pair(
      "guidV3",
      NAMES,
      (name) => text.guidV3(text.NAMESPACE_DNS, name),
      (name) => uuid.v3(name, NAMESPACE),
    ),
  ];
}

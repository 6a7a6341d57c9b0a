import * as uuid from "uuid";
import * as text from "../../dist/text.js";
import { group, NAMES, NAMESPACE, NO_INPUT, ours, peer, RFC_BYTES, TEXTS } from "./shared.js";

/** Each function of guidkit/text beside its twin in `uuid`. */
export function textGroups() {
  const twins = (name, inputs, run, twin, answer) =>
    group(`text, ${name}`, [
      ours("guidkit", inputs, run, answer),
      peer("uuid", inputs, twin, answer),
    ]);
  return [
    twins(
      "parse",
      TEXTS,
      (id) => text.parse(id),
      (id) => uuid.validate(id) && id,
    ),
    twins(
      "isValid",
      TEXTS,
      (id) => text.isValid(id),
      (id) => uuid.validate(id),
    ),
    twins(
      "toBytes",
      TEXTS,
      (id) => text.toBytes(id, "rfc"),
      (id) => uuid.parse(id),
    ),
    twins(
      "fromBytes",
      RFC_BYTES,
      (bytes) => text.fromBytes(bytes, "rfc"),
      (bytes) => uuid.stringify(bytes),
    ),
    twins(
      "guidV4",
      NO_INPUT,
      () => text.guidV4(),
      () => uuid.v4(),
      uuid.version,
    ),
    twins(
      "guidV7",
      NO_INPUT,
      () => text.guidV7(),
      () => uuid.v7(),
      uuid.version,
    ),
    twins(
      "guidV5",
      NAMES,
      (name) => text.guidV5(text.NAMESPACE_DNS, name),
      (name) => uuid.v5(name, NAMESPACE),
    ),
    twins(
      "guidV3",
      NAMES,
      (name) => text.guidV3(text.NAMESPACE_DNS, name),
      (name) => uuid.v3(name, NAMESPACE),
    ),
  ];
}

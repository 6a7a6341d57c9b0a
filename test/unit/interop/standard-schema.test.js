import { Guid, guidSchema } from "guidkit";
import { expect, test } from "vitest";
import { SAMPLE } from "../../support/known-values.js";

const { validate, jsonSchema, ...rest } = guidSchema["~standard"];
const guid = Guid.parse(SAMPLE.text);

test("it names its version and vendor", () => {
  expect(rest).toEqual({ version: 1, vendor: "guidkit" });
});

test.each(["draft-2020-12", "draft-07", "openapi-3.0"])("in %s it is any string", (target) => {
  for (const convert of [jsonSchema.input, jsonSchema.output]) {
    convert({ target }).description = "a caller's own";
    expect(convert({ target })).toEqual({ type: "string" });
  }
});

test("text or a Guid of any copy gives a Guid of this one", () => {
  const foreign = Object.assign(Object.create({ [Symbol.for("guidkit.Guid")]: true }), guid);
  for (const value of [SAMPLE.text, `{${SAMPLE.text}}`, guid, foreign])
    expect(validate(value)).toStrictEqual({ value: guid });
});

const revoked = Proxy.revocable({}, {});
revoked.revoke();
const throwingNull = new Proxy(
  {},
  {
    get() {
      throw null;
    },
  },
);

test.each([
  ["bad text", "nope", 'expected a hex digit at index 0, found "n"'],
  ["nothing", undefined, "found undefined"],
  ["a clone", structuredClone(guid), "a clone of a Guid"],
  ["bytes", guid.toBytes(), "a Uint8Array"],
  ["a revoked proxy", () => revoked.proxy, "revoked"],
  ["a getter that throws", () => throwingNull, "Invalid GUID"],
])("%s gives one issue", (_, value, cause) => {
  expect(validate(typeof value === "function" ? value() : value)).toEqual({
    issues: [{ message: expect.stringContaining(cause) }],
  });
});

import { Guid, type GuidLike, toGuid } from "../guid.js";

type SchemaResult =
  | { readonly value: Guid; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string }[] };

type ToJsonSchema = (options: { readonly target: string }) => Record<string, unknown>;

/** The part of Standard Schema, version 1, that `guidSchema` implements. */
export interface GuidSchema {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => SchemaResult;
    /** This exists only for type inference, and is absent at run time. */
    readonly types?: { readonly input: GuidLike; readonly output: Guid } | undefined;
  };
}

// No interface, for the reason that bytes/fields.ts gives.
/** Standard JSON Schema. It is apart, so that a schema of your own can still be a `GuidSchema`. */
type WithJsonSchema = {
  readonly "~standard": {
    readonly jsonSchema: { readonly input: ToJsonSchema; readonly output: ToJsonSchema };
  };
};

/** It holds in every draft. It has no `format`, since "uuid" refuses four of the five. */
function asString(): Record<string, unknown> {
  return { type: "string" };
}

function validate(value: unknown): SchemaResult {
  try {
    // A Guid of another release may lack this one's hooks, so the result is always our own.
    return { value: Guid.from(toGuid(value as GuidLike)) };
  } catch (error) {
    return { issues: [{ message: error instanceof Error ? error.message : "Invalid GUID" }] };
  }
}

/**
 * A validator for libraries that support Standard Schema. It accepts GUID text or a `Guid`, and
 * returns a `Guid`. For any other value it reports an issue instead of throwing.
 *
 * @example
 * guidSchema["~standard"].validate("f".repeat(32)); // => { value: Guid.MAX }
 */
export const guidSchema: GuidSchema & WithJsonSchema = {
  "~standard": {
    version: 1,
    vendor: "guidkit",
    validate,
    jsonSchema: { input: asString, output: asString },
  },
};

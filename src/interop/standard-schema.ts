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

// A type alias, not an interface: TypeScript can inline an alias when it writes a user's .d.ts
// file. Users implement `GuidSchema` too, so adding these members to it would break their code.
/** Lets tools such as Swagger describe `guidSchema` as a JSON Schema. */
type WithJsonSchema = {
  readonly "~standard": {
    readonly jsonSchema: { readonly input: ToJsonSchema; readonly output: ToJsonSchema };
  };
};

/**
 * This is valid in every JSON Schema draft. A `format` of "uuid" would reject all formats but D.
 */
function asString(): Record<string, unknown> {
  return { type: "string" };
}

function validate(value: unknown): SchemaResult {
  try {
    // A Guid from another release may lack methods such as `toPostgres`, so it is always copied.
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

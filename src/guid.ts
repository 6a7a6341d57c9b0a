import { type Bytes, checkBytes, checkField, checkRoom, exactBytes, wrongType } from "./checks.js";
import {
  type ByteOrder,
  checkOrder,
  readBytes,
  reorder,
  reverseBytes,
  writeBytes,
} from "./codec/byte-order.js";
import {
  checkedFields,
  compareFields,
  type Fields,
  packFields,
  unpackFields,
} from "./codec/fields.js";
import { formatText, writeText } from "./codec/format.js";
import { Limit } from "./codec/grammar.js";
import {
  type CaseOptions,
  exactLayout,
  type Format,
  findLayout,
  letterCaseOf,
  outputLayout,
} from "./codec/layouts.js";
import { parseText } from "./codec/parse.js";
import { readPlain, readText } from "./codec/scan.js";
import { words } from "./codec/words.js";
import { cureForGuid, GUID_BRAND } from "./describe.js";
import { decodeUtf8 } from "./text-encoding.js";

/** Every function that takes a GUID takes a `Guid` or its text. */
export type GuidLike = Guid | string;

/** The family that a GUID's variant bits name. Only `"rfc"` gives `version` a meaning. */
export type Variant = "ncs" | "rfc" | "microsoft" | "future";

/** The members of the C `GUID` struct, unsigned. */
export interface GuidFields {
  data1: number;
  data2: number;
  data3: number;
  data4: Bytes;
}

/**
 * An immutable 128-bit id, as .NET's `System.Guid`. Compare with `equals`, never with `===`.
 *
 * @example
 * const id = Guid.parse("{CA761232-ED42-11CE-BACD-00AA0057B223}");
 * id.toString("N"); // => "ca761232ed4211cebacd00aa0057b223"
 */
export class Guid {
  /** All bits zero. */
  static readonly EMPTY: Guid = Object.freeze(new Guid(words.fill(0)));
  /** All bits one: .NET's `AllBitsSet`. */
  static readonly MAX: Guid = Object.freeze(new Guid(words.fill(-1)));
  /** The size of a GUID in bytes. */
  static readonly BYTE_LENGTH = 16;

  /** Digits 0 to 6 of format N, as a number. */
  declare readonly hex0: number;
  /** Digits 7 to 13. */
  declare readonly hex7: number;
  /** Digits 14 to 19. */
  declare readonly hex14: number;
  /** Digits 20 to 25. */
  declare readonly hex20: number;
  /** Digits 26 to 31. */
  declare readonly hex26: number;

  private constructor(source: Int32Array) {
    if (source !== words) {
      throw new TypeError("use Guid.parse, Guid.from, Guid.fromBytes or Guid.fromFields");
    }
    packFields(this);
  }

  /** Reads any of the five formats, or throws a `GuidFormatError`. */
  static parse(text: string): Guid {
    parseText(text);
    return new Guid(words);
  }

  /** As `parse`, but gives `undefined` for anything else, and never throws. */
  static tryParse(text: unknown): Guid | undefined {
    return readText(text) ? new Guid(words) : undefined;
  }

  /** Reads one format only, or throws a `GuidFormatError`. */
  static parseExact(text: string, format: Format): Guid {
    parseText(text, exactLayout(format));
    return new Guid(words);
  }

  /** As `parseExact`, but gives `undefined` for anything else, and never throws. */
  static tryParseExact(text: unknown, format: Format): Guid | undefined {
    const wanted = findLayout(format);
    return wanted && wanted === readText(text) ? new Guid(words) : undefined;
  }

  /** Reads GUID text that is held as UTF-8. For the 16 bytes of a GUID, use `fromBytes`. */
  static parseUtf8(bytes: Uint8Array): Guid {
    checkBytes(bytes, "bytes");
    if (!readPlain(bytes)) parseText(decodeUtf8(bytes.slice(0, Limit.Bytes)), undefined, true);
    return new Guid(words);
  }

  /** Whether `tryParse` would succeed. */
  static isValid(text: unknown): boolean {
    return !!readText(text);
  }

  /**
   * Takes text, a `Guid` of any copy of this package, or the `structuredClone` of one.
   *
   * @example
   * Guid.from(structuredClone(Guid.MAX)).equals(Guid.MAX); // => true
   */
  static from(value: GuidLike | Readonly<Fields>): Guid {
    if (typeof value === "string") return Guid.parse(value);
    unpackFields(checkedFields(value));
    return new Guid(words);
  }

  /** Copies exactly 16 bytes. The order is `"windows"` unless given. */
  static fromBytes(bytes: Uint8Array | readonly number[], order?: ByteOrder): Guid {
    return Guid.read(exactBytes(bytes, "bytes", 16), 0, order);
  }

  /** Copies 16 bytes out of a longer buffer. The order is `"windows"` unless given. */
  static read(bytes: Uint8Array, offset: number, order?: ByteOrder): Guid {
    checkRoom(bytes, "bytes", offset, 16);
    readBytes(bytes, offset, checkOrder(order));
    return new Guid(words);
  }

  /**
   * .NET's integer constructors. `a`, `b` and `c` may be signed or unsigned, and `d` is 8 bytes.
   *
   * @example
   * Guid.fromFields(1, 2, -1, [0, 1, 2, 3, 4, 5, 6, 7]).toString();
   * // => "00000001-0002-ffff-0001-020304050607"
   */
  static fromFields(a: number, b: number, c: number, d: Uint8Array | readonly number[]): Guid;
  /** The same, with the 8 bytes one by one. */
  // biome-ignore format: the eleven parameters read best as two rows
  static fromFields(
    a: number, b: number, c: number,
    d: number, e: number, f: number, g: number, h: number, i: number, j: number, k: number,
  ): Guid;
  static fromFields(a: number, b: number, c: number, ...rest: unknown[]): Guid {
    const bytes = new Uint8Array(16);
    bytes.set(exactBytes(rest.length > 1 ? rest : rest[0], "data4", 8), 8);
    readBytes(bytes, 0, "rfc");
    words[0] = checkField(a, "a", 32);
    words[1] = (checkField(b, "b", 16) << 16) | (checkField(c, "c", 16) & 0xffff);
    return new Guid(words);
  }

  /** .NET's `CompareTo`: -1, 0 or 1, in the order of the lower-case text. */
  static compare(a: GuidLike, b: GuidLike): -1 | 0 | 1 {
    return Math.sign(compareFields(toGuid(a), toGuid(b))) as -1 | 0 | 1;
  }

  /** Makes `instanceof` hold for a `Guid` of any copy of this package. */
  // A getter, because Babel's loose mode assigns a method, and this name refuses assignment.
  static get [Symbol.hasInstance](): (value: unknown) => value is Guid {
    return isGuid;
  }

  /** The version digit, 0 to 15. */
  get version(): number {
    return (this.hex7 >> 4) & 0xf;
  }

  /** The family that the variant bits name (RFC 9562, section 4.1). */
  get variant(): Variant {
    const digit = (this.hex14 >> 12) & 0xf;
    return digit < 8 ? "ncs" : digit < 12 ? "rfc" : digit < 14 ? "microsoft" : "future";
  }

  /** Whether all bits are zero. */
  get isEmpty(): boolean {
    return this.equals(Guid.EMPTY);
  }

  /** The text in one of the five formats: D, in lower case, unless asked otherwise. */
  toString(format?: Format | "", options?: CaseOptions): string {
    const layout = outputLayout(format);
    const letterCase = letterCaseOf(options);
    loadGuid(this);
    return formatText(layout, letterCase);
  }

  /** Writes the text as ASCII, and returns the count of bytes written. */
  formatInto(target: Uint8Array, offset = 0, format?: Format | "", options?: CaseOptions): number {
    const layout = outputLayout(format);
    const letterCase = letterCaseOf(options);
    checkRoom(target, "target", offset, layout.length);
    loadGuid(this);
    writeText(target, offset, layout, letterCase);
    return layout.length;
  }

  /** The 16 bytes in a new array. The order is `"windows"` unless given. */
  toBytes(order?: ByteOrder): Bytes {
    const bytes = new Uint8Array(16);
    this.write(bytes, 0, order);
    return bytes;
  }

  /** Writes the 16 bytes, and returns 16. The order is `"windows"` unless given. */
  write(target: Uint8Array, offset = 0, order?: ByteOrder): number {
    checkRoom(target, "target", offset, 16);
    loadGuid(this);
    writeBytes(target, offset, checkOrder(order));
    return 16;
  }

  /** The members of the C `GUID` struct. */
  toFields(): GuidFields {
    const data4 = this.toBytes().slice(8);
    loadGuid(this);
    return { data1: words[0] >>> 0, data2: words[1] >>> 16, data3: words[1] & 0xffff, data4 };
  }

  /** Whether `other` is a `Guid` or a text of the same value. Anything else is false. */
  equals(other: unknown): boolean {
    const guid = typeof other === "string" ? Guid.tryParse(other) : other;
    return isGuid(guid) && compareFields(this, guid) === 0;
  }

  /** An int32 that is equal for equal values: the XOR of the struct's words, as in .NET. */
  hashCode(): number {
    loadGuid(this);
    reorder("windows");
    return reverseBytes(words[0] ^ words[1] ^ words[2] ^ words[3]);
  }

  /** Format D, so that JSON holds plain text. */
  toJSON(): string {
    return this.toString();
  }

  // The two hooks stay out of the declarations, so that the types of two releases are assignable.

  /** @internal `pg` calls it, with an argument that is no format. */
  toPostgres(): string {
    return this.toString();
  }

  /** @internal `mysql` and `mysql2` put the result into the SQL as it is. */
  toSqlString(): string {
    return `'${this.toString()}'`;
  }

  /** @internal */
  get [GUID_BRAND](): true {
    return true;
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `Guid(${this})`;
  }
}

function isGuid(value: unknown): value is Guid {
  return (value as Record<symbol, unknown> | undefined)?.[GUID_BRAND] === true;
}

export function toGuid(value: GuidLike): Guid {
  if (typeof value === "string") return Guid.parse(value);
  if (isGuid(value)) return value;
  throw wrongType("GUID", "a string or a Guid", value, cureForGuid(value));
}

/** Fills `words` from a GUID. */
export function loadGuid(value: GuidLike): void {
  unpackFields(toGuid(value));
}

/** The GUID that `words` holds. */
export function guidFromWords(): Guid {
  // @ts-expect-error The constructor is private to users, not to this package.
  return new Guid(words);
}

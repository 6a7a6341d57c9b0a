import {
  type ByteOrder,
  checkOrder,
  readBytes,
  readWord,
  reorderA,
  reorderB,
  reverseBytes,
  writeBytes,
} from "./bytes/byte-order.js";
import {
  compareFields,
  type Fields,
  invalidClone,
  readClone,
  wordA,
  wordB,
  wordC,
  wordD,
} from "./bytes/fields.js";
import { decodeUtf8 } from "./encodings/bytes-to-text.js";
import { checkBounds, checkBytes, checkField, exactBytes, wrongType } from "./errors/checks.js";
import { adviceForGuid } from "./errors/describe.js";
import { invalidUtf8Guid, parseText } from "./formats/diagnose.js";
import { Limit } from "./formats/grammar.js";
import { exactLayout, type Format, findLayout, outputLayout } from "./formats/layouts.js";
import { isReadable, readPlainAscii, readText } from "./formats/read.js";
import { dashedText, formatText } from "./formats/to-string.js";
import { writeText } from "./formats/write.js";
import { type Bytes, rangeOf } from "./helpers/byte-arrays.js";
import { addMember, showInConsole } from "./helpers/members.js";
import { type CaseOptions, LetterCase, letterCaseOf } from "./hex/digits.js";

/** A `Guid` object, or a string in any of the five GUID formats. */
export type GuidLike = Guid | string;

/**
 * The layout of a GUID's bits. `"rfc"` is a standard UUID, and the others are older or reserved.
 */
export type Variant = "ncs" | "rfc" | "microsoft" | "future";

/** The members of the C `GUID` struct. The three numbers are unsigned. */
export interface GuidFields {
  data1: number;
  data2: number;
  data3: number;
  data4: Bytes;
}

/** The constructor requires this key, so code outside this file cannot call it. */
const KEY = {};

// The class body never mentions `Guid` as a value, because bundlers would then rename the class to
// `_Guid`. It also has no computed key and no static field, because those stop bundlers from
// dropping the class when it is unused.

/**
 * An immutable 128-bit id, like .NET's `System.Guid`. Two `Guid` objects with the same value are
 * different objects, so compare them with `equals` and not with `===`.
 *
 * @example
 * const id = Guid.parse("{CA761232-ED42-11CE-BACD-00AA0057B223}");
 * id.toString("N"); // => "ca761232ed4211cebacd00aa0057b223"
 */
export class Guid {
  /** The GUID whose bits are all zero, like .NET's `Guid.Empty`. */
  declare static readonly EMPTY: Guid;
  /** The GUID whose bits are all one, like .NET's `Guid.AllBitsSet`. */
  declare static readonly MAX: Guid;
  /** The size of a GUID in bytes. */
  declare static readonly BYTE_LENGTH = 16;
  /** Lets `instanceof` recognize a `Guid` that another copy of this package made. */
  declare static readonly [Symbol.hasInstance]: (value: unknown) => value is Guid;

  /** Hex digits 0 to 6 of the GUID's 32, as a number. */
  declare readonly hex0: number;
  /** Hex digits 7 to 13, as a number. */
  declare readonly hex7: number;
  /** Hex digits 14 to 19, as a number. */
  declare readonly hex14: number;
  /** Hex digits 20 to 25, as a number. */
  declare readonly hex20: number;
  /** Hex digits 26 to 31, as a number. */
  declare readonly hex26: number;

  /**
   * Always throws. Use `Guid.parse`, `Guid.from`, `Guid.fromBytes` or `Guid.fromFields` instead.
   */
  constructor(notForUse: never);
  /** @internal */
  constructor(key: object, a: number, b: number, c: number, d: number);
  constructor(key: object, a = 0, b = 0, c = 0, d = 0) {
    if (key !== KEY) {
      throw new TypeError("use Guid.parse, Guid.from, Guid.fromBytes or Guid.fromFields");
    }
    this.hex0 = a >>> 4;
    this.hex7 = ((a & 0xf) << 24) | (b >>> 8);
    this.hex14 = ((b & 0xff) << 16) | (c >>> 16);
    this.hex20 = ((c & 0xffff) << 8) | (d >>> 24);
    this.hex26 = d & 0xffffff;
  }

  /**
   * Parses format N, D, B, P or X, ignoring white space around it. Throws a `GuidFormatError` if
   * the text is invalid.
   */
  static parse(text: string): Guid {
    return parseText(text, guidOf);
  }

  /** Works like `parse`, but returns `undefined` for invalid input instead of throwing. */
  static tryParse(text: unknown): Guid | undefined {
    return readText(text, guidOf);
  }

  /** Works like `parse`, but accepts the given format only. */
  static parseExact(text: string, format: Format): Guid {
    return parseText(text, guidOf, exactLayout(format));
  }

  /** Works like `parseExact`, but returns `undefined` for invalid input instead of throwing. */
  static tryParseExact(text: unknown, format: Format): Guid | undefined {
    const wanted = findLayout(format);
    return wanted === undefined ? undefined : readText(text, guidOf, wanted);
  }

  /** Parses GUID text that is encoded as UTF-8. To read a GUID's 16 bytes, use `fromBytes`. */
  static parseUtf8(bytes: Uint8Array): Guid {
    checkBytes(bytes, "bytes");
    const plain = readPlainAscii(bytes, guidOf);
    if (plain) return plain;
    const text = decodeUtf8(rangeOf(bytes, 0, Limit.Bytes));
    const guid = readText(text, guidOf);
    if (!guid) throw invalidUtf8Guid(text);
    return guid;
  }

  /** Returns whether the argument is a string in one of the five GUID formats. */
  static isValid(text: unknown): boolean {
    return isReadable(text);
  }

  /**
   * Returns a `Guid` for a string, for another `Guid`, or for the plain object that
   * `structuredClone` makes of a `Guid`.
   *
   * @example
   * Guid.from(structuredClone(Guid.MAX)).equals(Guid.MAX); // => true
   */
  static from(value: GuidLike | Readonly<Fields>): Guid {
    const guid = typeof value === "string" ? parseText(value, guidOf) : readClone(value, guidOf);
    if (!guid) throw invalidClone(value);
    return guid;
  }

  /**
   * Works like `from`, but returns `undefined` for an invalid value instead of throwing.
   *
   * @example
   * [Guid.MAX, "f".repeat(32), null].map(Guid.tryFrom); // => [Guid.MAX, Guid.MAX, undefined]
   */
  static tryFrom(value: unknown): Guid | undefined {
    return typeof value === "string" ? readText(value, guidOf) : readClone(value, guidOf);
  }

  /** Reads a GUID from exactly 16 bytes, in Windows byte order unless you pass `"rfc"`. */
  static fromBytes(bytes: Uint8Array | readonly number[], order?: ByteOrder): Guid {
    const advice = typeof order === "number" ? "; to read at an offset, use Guid.read" : "";
    return readBytes(exactBytes(bytes, "bytes", 16, advice), 0, checkOrder(order), guidOf);
  }

  /** Reads a GUID from the 16 bytes at `offset`, in Windows byte order unless you pass `"rfc"`. */
  static read(bytes: Uint8Array, offset: number, order?: ByteOrder): Guid {
    checkBounds(bytes, "bytes", offset, 16);
    return readBytes(bytes, offset, checkOrder(order), guidOf);
  }

  /**
   * Builds a GUID from the members of the C `GUID` struct, like .NET's `new Guid(a, b, c, d)`. `a`
   * is a 32-bit integer, and `b` and `c` are 16-bit integers. They may be signed or unsigned. `d`
   * is an array of 8 bytes.
   *
   * @example
   * Guid.fromFields(1, 2, -1, [0, 1, 2, 3, 4, 5, 6, 7]).toString();
   * // => "00000001-0002-ffff-0001-020304050607"
   */
  static fromFields(a: number, b: number, c: number, d: Uint8Array | readonly number[]): Guid;
  /** Builds a GUID from three integers and 8 separate bytes, as in C's `DEFINE_GUID`. */
  // biome-ignore format: the eleven parameters read best as two rows
  static fromFields(
    a: number, b: number, c: number,
    d: number, e: number, f: number, g: number, h: number, i: number, j: number, k: number,
  ): Guid;
  static fromFields(a: number, b: number, c: number, ...rest: unknown[]): Guid {
    const data4 = exactBytes(rest.length > 1 ? rest : rest[0], "data4", 8);
    return guidOf(
      checkField(a, "a", 32) | 0,
      (checkField(b, "b", 16) << 16) | (checkField(c, "c", 16) & 0xffff),
      readWord(data4, 0),
      readWord(data4, 4),
    );
  }

  /** Returns -1, 0 or 1, like .NET's `CompareTo`. GUIDs sort as their lower-case text does. */
  static compare(a: GuidLike, b: GuidLike): -1 | 0 | 1 {
    return Math.sign(compareFields(toGuid(a), toGuid(b))) as -1 | 0 | 1;
  }

  /** The UUID version, from 0 to 15. It has a meaning only if `variant` is `"rfc"`. */
  get version(): number {
    return (this.hex7 >> 4) & 0xf;
  }

  /** The layout of this GUID's bits. It is `"rfc"` for a standard UUID (RFC 9562, section 4.1). */
  get variant(): Variant {
    const digit = (this.hex14 >> 12) & 0xf;
    if (digit < 8) return "ncs";
    if (digit < 12) return "rfc";
    return digit < 14 ? "microsoft" : "future";
  }

  /** Whether this GUID equals `Guid.EMPTY`. */
  get isEmpty(): boolean {
    return (this.hex0 | this.hex7 | this.hex14 | this.hex20 | this.hex26) === 0;
  }

  /** Returns the GUID as text in format N, D, B, P or X. The default is D in lower case. */
  toString(format?: Format | "", options?: CaseOptions): string {
    if (format === undefined && options === undefined)
      return dashedText(toGuid(this), LetterCase.Lower);
    return formatText(toGuid(this), outputLayout(format), letterCaseOf(options));
  }

  /** Writes the GUID's text into `target` as ASCII, and returns the number of bytes written. */
  formatInto(target: Uint8Array, offset = 0, format?: Format | "", options?: CaseOptions): number {
    const layout = outputLayout(format);
    const letterCase = letterCaseOf(options);
    checkBounds(target, "target", offset, layout.length);
    writeText(toGuid(this), target, offset, layout, letterCase);
    return layout.length;
  }

  /** Returns the 16 bytes in a new array, in Windows byte order unless you pass `"rfc"`. */
  toBytes(order?: ByteOrder): Bytes {
    const bytes = new Uint8Array(16);
    writeBytes(toGuid(this), bytes, 0, checkOrder(order));
    return bytes;
  }

  /** Writes the 16 bytes into `target`, in Windows order unless you pass `"rfc"`. Returns 16. */
  write(target: Uint8Array, offset = 0, order?: ByteOrder): number {
    checkBounds(target, "target", offset, 16);
    writeBytes(toGuid(this), target, offset, checkOrder(order));
    return 16;
  }

  /** Returns the members of the C `GUID` struct. */
  toFields(): GuidFields {
    const data4 = this.toBytes().slice(8);
    const b = wordB(this);
    return { data1: wordA(this) >>> 0, data2: b >>> 16, data3: b & 0xffff, data4 };
  }

  /** Returns whether `other` is a `Guid` or a string with the same value. It never throws. */
  equals(other: unknown): boolean {
    const guid = typeof other === "string" ? readText(other, guidOf) : other;
    return isGuid(guid) && compareFields(this, guid) === 0;
  }

  /** Returns the same 32-bit integer as .NET's `GetHashCode`. */
  hashCode(): number {
    const guid = toGuid(this);
    const a = reorderA(wordA(guid), "windows");
    const b = reorderB(wordB(guid), "windows");
    return reverseBytes(a ^ b ^ wordC(guid) ^ wordD(guid));
  }

  /** Returns format D, so that `JSON.stringify` writes the GUID as a plain string. */
  toJSON(): string {
    return this.toString();
  }

  // These two methods are left out of the type declarations, so that the `Guid` types of different
  // releases remain assignable to each other.

  /** @internal `pg` calls this to convert a query parameter, and passes an argument we ignore. */
  toPostgres(): string {
    return this.toString();
  }

  /** @internal `mysql` and `mysql2` insert the result into the SQL without quoting it. */
  toSqlString(): string {
    return `'${this.toString()}'`;
  }
}

/**
 * Adds the members that cannot be in the class body, and returns the symbol that marks a `Guid`.
 */
function completeClass(): symbol {
  Object.assign(Guid, {
    BYTE_LENGTH: 16,
    EMPTY: Object.freeze(guidOf(0, 0, 0, 0)),
    MAX: Object.freeze(guidOf(-1, -1, -1, -1)),
  });
  // A registered symbol is the same in every copy of the package.
  const brand = Symbol.for("guidkit.Guid");
  addMember(Guid.prototype, brand, true);
  addMember(Guid, Symbol.hasInstance, isGuid);
  showInConsole(Guid.prototype, function () {
    return `Guid(${this})`;
  });
  return brand;
}

const BRAND = /* @__PURE__ */ completeClass();

function isGuid(value: unknown): value is Guid {
  return (value as Record<symbol, unknown> | undefined)?.[BRAND] === true;
}

/** Makes a `Guid` from four 32-bit words, in the order of the text. */
export function guidOf(a: number, b: number, c: number, d: number): Guid {
  return new Guid(KEY, a, b, c, d);
}

/** Accepts a `Guid` or its text. `name` is the argument's name in a `TypeError`. */
export function toGuid(value: GuidLike, name = "GUID"): Guid {
  if (typeof value === "string") return parseText(value, guidOf);
  if (isGuid(value)) return value;
  throw wrongType(name, "a string or a Guid", value, adviceForGuid(value));
}

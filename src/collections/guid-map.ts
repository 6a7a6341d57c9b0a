import { checkFunction, checkIterable, wrongType } from "../errors/checks.js";
import { kindOf } from "../errors/describe.js";
import { type Guid, type GuidLike, toGuid } from "../guid.js";
import { addMember, showInConsole } from "../helpers/members.js";
import { isClonedCollection, keyOf } from "./key.js";

function adviceForEntries(value: unknown): string {
  if (isClonedCollection(value))
    return "; for a clone of a GuidMap, pass Array.from(value.byKey.values(), ([key, item]) => [Guid.from(key), item])";
  // A plain object may be the JSON of .NET's `Dictionary<Guid, T>`.
  const isPlain = kindOf(value) === "Object" && !("hex0" in (value as object));
  return isPlain ? "; pass Object.entries(value)" : "";
}

/**
 * A map that compares its GUID keys by value, which a native `Map` does not do. You can pass a key
 * as a string or as a `Guid`. Iteration returns keys as `Guid` objects.
 *
 * @example
 * const names = new GuidMap([[Guid.MAX, "max"]]);
 * names.get("FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF"); // => "max"
 */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: completeClass adds the member
export class GuidMap<V> {
  // This is an ordinary property, so that deep equality checks and Vue's proxies see the contents.
  /** @internal */
  readonly byKey = new Map<string, [Guid, V]>();

  // With `target: es5`, TypeScript can infer `V` only from this overload for arrays.
  constructor(entries?: readonly (readonly [GuidLike, V])[] | null);
  constructor(entries?: Iterable<readonly [GuidLike, V]> | null);
  constructor(entries?: Iterable<readonly [GuidLike, V]> | null) {
    for (const entry of checkIterable(entries, "entries", adviceForEntries)) {
      if (typeof entry !== "object" || entry === null) {
        throw wrongType("entry", "a [GUID, value] pair", entry);
      }
      this.set(entry[0], entry[1]);
    }
  }

  get size(): number {
    return this.byKey.size;
  }

  get(key: GuidLike): V | undefined {
    return this.byKey.get(keyOf(key))?.[1];
  }

  has(key: GuidLike): boolean {
    return this.byKey.has(keyOf(key));
  }

  set(key: GuidLike, value: V): this {
    const guid = toGuid(key);
    this.byKey.set(keyOf(guid), [guid, value]);
    return this;
  }

  delete(key: GuidLike): boolean {
    return this.byKey.delete(keyOf(key));
  }

  clear(): void {
    this.byKey.clear();
  }

  forEach(callback: (value: V, key: Guid, map: this) => void, thisArg?: unknown): void {
    checkFunction(callback, "callback");
    for (const [guid, value] of this.byKey.values()) callback.call(thisArg, value, guid, this);
  }

  *keys(): IterableIterator<Guid> {
    for (const [guid] of this.byKey.values()) yield guid;
  }

  *values(): IterableIterator<V> {
    for (const [, value] of this.byKey.values()) yield value;
  }

  *entries(): IterableIterator<[Guid, V]> {
    // Each pair is copied, so that the caller cannot change the stored one.
    for (const [guid, value] of this.byKey.values()) yield [guid, value];
  }

  /** @internal It is left out of the types, so a subclass with its own `toJSON` still compiles. */
  toJSON(): [Guid, V][] {
    return Array.from(this[ITERATOR]());
  }
}

export interface GuidMap<V> {
  [Symbol.iterator](): IterableIterator<[Guid, V]>;
}

/** Adds the members with symbol keys. In the class body, they would prevent tree shaking. */
function completeClass(): typeof Symbol.iterator {
  addMember(GuidMap.prototype, Symbol.iterator, function (this: GuidMap<unknown>) {
    return this.entries();
  });
  showInConsole(GuidMap.prototype, function () {
    return new Map(this);
  });
  return Symbol.iterator;
}

const ITERATOR: typeof Symbol.iterator = /* @__PURE__ */ completeClass();

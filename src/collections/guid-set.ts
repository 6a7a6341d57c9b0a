import { checkFunction, checkIterable } from "../errors/checks.js";
import { type Guid, type GuidLike, toGuid } from "../guid.js";
import { addMember, showInConsole } from "../helpers/members.js";
import { isClonedCollection, keyOf } from "./key.js";

function adviceForGuids(value: unknown): string {
  return isClonedCollection(value)
    ? "; for a clone of a GuidSet, pass Array.from(value.byKey.values(), Guid.from)"
    : "";
}

/**
 * A set that compares GUIDs by value, which a native `Set` does not do. You can pass a GUID as a
 * string or as a `Guid`. Iteration returns `Guid` objects.
 *
 * @example
 * new GuidSet([Guid.MAX, "ffffffff-ffff-ffff-ffff-ffffffffffff"]).size; // => 1
 */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: completeClass adds the member
export class GuidSet {
  // This is an ordinary property, so that deep equality checks and Vue's proxies see the contents.
  /** @internal */
  readonly byKey = new Map<string, Guid>();

  constructor(guids?: Iterable<GuidLike> | null) {
    for (const guid of checkIterable(guids, "guids", adviceForGuids)) this.add(guid);
  }

  get size(): number {
    return this.byKey.size;
  }

  has(guid: GuidLike): boolean {
    return this.byKey.has(keyOf(guid));
  }

  add(guid: GuidLike): this {
    const value = toGuid(guid);
    this.byKey.set(keyOf(value), value);
    return this;
  }

  delete(guid: GuidLike): boolean {
    return this.byKey.delete(keyOf(guid));
  }

  clear(): void {
    this.byKey.clear();
  }

  forEach(callback: (value: Guid, key: Guid, set: this) => void, thisArg?: unknown): void {
    checkFunction(callback, "callback");
    for (const guid of this) callback.call(thisArg, guid, guid, this);
  }

  keys(): IterableIterator<Guid> {
    return this.values();
  }

  values(): IterableIterator<Guid> {
    return this.byKey.values();
  }

  *entries(): IterableIterator<[Guid, Guid]> {
    for (const guid of this) yield [guid, guid];
  }

  /** @internal It is left out of the types, so a subclass with its own `toJSON` still compiles. */
  toJSON(): Guid[] {
    return Array.from(this[ITERATOR]());
  }
}

export interface GuidSet {
  [Symbol.iterator](): IterableIterator<Guid>;
}

/** Adds the members with symbol keys. In the class body, they would prevent tree shaking. */
function completeClass(): typeof Symbol.iterator {
  addMember(GuidSet.prototype, Symbol.iterator, function (this: GuidSet) {
    return this.values();
  });
  showInConsole(GuidSet.prototype, function () {
    return new Set(this);
  });
  return Symbol.iterator;
}

const ITERATOR: typeof Symbol.iterator = /* @__PURE__ */ completeClass();

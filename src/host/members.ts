// Some bundlers never drop a class that has a computed key. So a member with a symbol for its key
// is added afterwards, in a pure call whose result the class uses: a bundle holds both or neither.

/** Adds a member as a class body would: hidden from `for…in`, and open to replacement. */
export function addMember(owner: object, key: symbol, value: unknown): void {
  Object.defineProperty(owner, key, { value, writable: true, configurable: true });
}

/** Has Node's console show an instance as what `show` gives. */
export function showInConsole<T extends object>(prototype: T, show: (this: T) => unknown): void {
  addMember(prototype, Symbol.for("nodejs.util.inspect.custom"), show);
}

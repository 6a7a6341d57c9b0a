// Some bundlers never drop an unused class that has a computed key. Members with symbol keys are
// therefore added afterwards, by a call that is marked as pure. The class uses the result of that
// call, so a bundler keeps both or drops both.

/** Adds a member as a class body would: it is hidden from `for…in`, and can be replaced. */
export function addMember(owner: object, key: symbol, value: unknown): void {
  Object.defineProperty(owner, key, { value, writable: true, configurable: true });
}

/** Makes Node's `console.log` display an instance as the value that `show` returns. */
export function showInConsole<T extends object>(prototype: T, show: (this: T) => unknown): void {
  addMember(prototype, Symbol.for("nodejs.util.inspect.custom"), show);
}

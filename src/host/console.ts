/**
 * Has Node's console show an instance of `owner` as what `show` gives, and returns `show`.
 * A method with this key would do the same, but bundlers never drop a class with a computed key.
 */
export function showInConsole<T>(
  owner: { prototype: T },
  show: (this: T) => unknown,
): (this: T) => unknown {
  const member = { value: show, writable: true, configurable: true };
  Object.defineProperty(owner.prototype, Symbol.for("nodejs.util.inspect.custom"), member);
  return show;
}

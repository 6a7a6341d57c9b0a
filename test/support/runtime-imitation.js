import { vi } from "vitest";

const { Buffer, TextDecoder, TextEncoder } = globalThis;
const OWN_HEX = {
  toHex: Uint8Array.prototype.toHex,
  fromHex: Uint8Array.fromHex,
  setFromHex: Uint8Array.prototype.setFromHex,
};

// Imitations of the standard functions, which Node 20 lacks. test/runtimes runs the real ones.

function toHex() {
  if (!(this instanceof Uint8Array)) throw new TypeError("No Uint8Array");
  return Buffer.from(this.buffer, this.byteOffset, this.byteLength).toString("hex");
}

function fromHex(text) {
  if (text.length % 2 !== 0 || /[^\da-f]/i.test(text)) throw new SyntaxError("Bad hex");
  return new Uint8Array(Buffer.from(text, "hex"));
}

/** Like the real one, it writes the bytes before a bad digit, and then throws. */
function setFromHex(text) {
  this.set(Buffer.from(text, "hex"));
  return { read: text.length, written: fromHex(text).length };
}

/** Like the one of Node 24, it works on any `Uint8Array`. */
function write(text) {
  return Buffer.from(this.buffer, this.byteOffset, this.length).write(text);
}

/** A method has no `prototype`, and the source of a proxy reads "[native code]". */
function asBuiltIn(work) {
  const { method } = {
    method(...args) {
      return work.apply(this, args);
    },
  };
  return work && new Proxy(method, {});
}

function setHexFunctions(functions) {
  const member = (value) => ({ value, configurable: true, writable: true });
  Object.defineProperty(Uint8Array.prototype, "toHex", member(functions.toHex));
  Object.defineProperty(Uint8Array.prototype, "setFromHex", member(functions.setFromHex));
  Object.defineProperty(Uint8Array, "fromHex", member(functions.fromHex));
}

/** The global Buffer becomes a subclass, so that the tests can still use the rest of it. */
function setBufferMethods({ hexSlice, write }) {
  const Imitation = class extends Buffer {};
  Object.assign(Imitation.prototype, { hexSlice, write });
  vi.stubGlobal("Buffer", Imitation);
}

export function hideHexFunctions() {
  setHexFunctions({});
  setBufferMethods({});
}

export function restoreRuntime() {
  vi.unstubAllGlobals();
  setHexFunctions(OWN_HEX);
}

/**
 * A fresh copy of guidkit in an imitated runtime. Each runtime function goes through `wrap`, which gets
 * its name too. `disguise` makes the standard hex functions look like built-in ones. The test must call
 * `restoreRuntime` afterwards.
 */
export function importInRuntime({ userAgent, wrap = (work) => work, disguise = asBuiltIn }) {
  const encodeInto = wrap(
    (text, target) => new TextEncoder().encodeInto(text, target),
    "encodeInto",
  );
  const decode = wrap((bytes) => new TextDecoder().decode(bytes), "decode");
  setHexFunctions({
    toHex: disguise(wrap(toHex, "toHex")),
    fromHex: disguise(wrap(fromHex, "fromHex")),
    setFromHex: disguise(wrap(setFromHex, "setFromHex")),
  });
  const nodeMethods = {
    hexSlice: wrap(Buffer.prototype.hexSlice, "hexSlice"),
    write: wrap(write, "write"),
  };
  setBufferMethods(/^(Node\.js|Bun|Deno)\//.test(userAgent) ? nodeMethods : {});
  vi.resetModules();
  vi.stubGlobal("navigator", userAgent && { userAgent });
  if (userAgent?.startsWith("Bun/")) vi.stubGlobal("Bun", {});
  vi.stubGlobal(
    "TextEncoder",
    class {
      encodeInto = encodeInto;
    },
  );
  vi.stubGlobal(
    "TextDecoder",
    class {
      decode = decode;
    },
  );
  return import("guidkit");
}

import { vi } from "vitest";

const { TextDecoder, TextEncoder } = globalThis;

/**
 * A fresh copy of guidkit in an imitated host. Each host function goes through `wrap`, which gets
 * its name too. The test must call `vi.unstubAllGlobals` afterwards.
 */
export function importInHost({ userAgent, wrap = (work) => work }) {
  const encodeInto = wrap(
    (text, target) => new TextEncoder().encodeInto(text, target),
    "encodeInto",
  );
  const decode = wrap((bytes) => new TextDecoder().decode(bytes), "decode");
  vi.resetModules();
  vi.stubGlobal("navigator", userAgent && { userAgent });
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

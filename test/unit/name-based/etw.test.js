// Event Tracing for Windows derives a provider's id from its name. The id looks like version 5, but
// ETW hashes the upper-case name as big-endian UTF-16, reads the digest in Windows order, and does
// not set the variant bits. Beyond ASCII, `toUpperCase` can differ from Windows, as it does for "ß".
import { decodeHex, Guid, sha1 } from "guidkit";
import { expect, test } from "vitest";

test("sha1 and Guid.read give the provider id that microsoft/tracelogging lists", () => {
  const prefix = decodeHex("482c2db2c39047c887f81a15bfc130fb");
  const utf16be = Buffer.from("MyProvider".toUpperCase(), "utf16le").swap16();
  const digest = sha1(Buffer.concat([prefix, utf16be]));
  digest[7] = (digest[7] & 0x0f) | 0x50;
  expect(`${Guid.read(digest, 0)}`).toBe("b3864c38-4273-58c5-545b-8b3608343471");
});

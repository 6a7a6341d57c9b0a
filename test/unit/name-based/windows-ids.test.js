import { decodeHex, Guid, guidV5, sha1 } from "guidkit";
import { expect, test } from "vitest";

// Event Tracing for Windows derives a provider's id from its name. The id looks like version 5, but
// ETW hashes the upper-case name as big-endian UTF-16, reads the digest in Windows order, and does
// not set the variant bits. Beyond ASCII, `toUpperCase` can differ from Windows, as it does for "ß".
test("sha1 and Guid.read give the provider id that microsoft/tracelogging lists", () => {
  const prefix = decodeHex("482c2db2c39047c887f81a15bfc130fb");
  const utf16be = Buffer.from("MyProvider".toUpperCase(), "utf16le").swap16();
  const digest = sha1(Buffer.concat([prefix, utf16be]));
  digest[7] = (digest[7] & 0x0f) | 0x50;
  expect(`${Guid.read(digest, 0)}`).toBe("b3864c38-4273-58c5-545b-8b3608343471");
});

test("guidV5 of a name in UTF-16 gives the profile id in Windows Terminal's documentation", () => {
  const id = guidV5("2bde4a90-d05f-401c-9492-e40884ead1d8", "Ubuntu", { encoding: "utf-16le" });
  expect(id.toString("B")).toBe("{2c4de342-38b7-51cf-b940-2309a097f518}");
});

// The command's table of notations. The package does not export it, so it is handed in.
import { equal, ok } from "node:assert/strict";
import * as reference from "./reference.js";
import { maybeDamaged, randomHex } from "./texts.js";

function make(random) {
  const hex = randomHex(random);
  const separator = random.pick(["", " ", ":", "-", "  ", ",", ", "]);
  const dump = hex.replace(/..(?!$)/g, (byte) => byte + (random.oneIn(50) ? "" : separator));
  const texts = [
    dump,
    `0x${dump.toUpperCase()}`,
    random.pick([`X'${hex}'`, `\\x${hex}`, `\\\\x${hex}`]),
    `${Buffer.from(hex, "hex").toString("base64url")}==`,
    `urn:uuid:${reference.formatHex(hex, "D")}`,
    ...["base64", "base64url"].map((encoding) => Buffer.from(hex, "hex").toString(encoding)),
  ];
  return maybeDamaged(random.pick(texts), random);
}

export function notationsTarget({ NOTATIONS, notationOf }) {
  function check(text) {
    const expected = {
      base64: reference.parseBase64(text, "base64"),
      base64url: reference.parseBase64(text.replace(/==$/, ""), "base64url"),
      hex: reference.parseDump(text.replace(/^x'(.*)'$|^\\{1,2}x/i, "0x$1")),
      urn: reference.parseUrn(text),
    };
    for (const { name, read } of NOTATIONS) {
      let actual;
      try {
        actual = read(text, "rfc").toString("N");
      } catch (error) {
        ok(error instanceof SyntaxError, error);
      }
      equal(actual, expected[name]);
    }
    // inspect takes a good text for what it is.
    const valid = Object.keys(expected).find((name) => expected[name]);
    if (valid) equal(notationOf(text)?.name, reference.parseText(text) ? undefined : valid);
    return valid;
  }
  return { make, check };
}

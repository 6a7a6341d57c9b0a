// Runs the hex functions on the fuzzer's texts in a user's project, in any runtime.
import { decodeHex, decodeHexInto, encodeHex } from "guidkit";

/**
 * For each text: the number of bytes written and the text after a round trip, or the index of the
 * error. Then the whole target follows.
 */
export default function run(texts) {
  return texts.map((text) => {
    const target = new Uint8Array(text.length + 1).fill(0xee);
    let outcome;
    try {
      outcome = `${decodeHexInto(text, target, 1)} bytes of ${encodeHex(decodeHex(text))}`;
    } catch (error) {
      outcome = `${error.name} at ${error.index}`;
    }
    return `${outcome} ${Array.from(target, (byte) => byte.toString(16).padStart(2, "0")).join("")}`;
  });
}

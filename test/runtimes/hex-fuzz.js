// Runs decodeHexInto on the fuzzer's texts in a user's project, in any runtime.
import { decodeHexInto } from "guidkit";

/** For each text: the number of bytes written or the index of the error, and then the whole target. */
export default function run(texts) {
  return texts.map((text) => {
    const target = new Uint8Array(text.length + 1).fill(0xee);
    let outcome;
    try {
      outcome = `${decodeHexInto(text, target, 1)} bytes`;
    } catch (error) {
      outcome = `${error.name} at ${error.index}`;
    }
    return `${outcome} ${Array.from(target, (byte) => byte.toString(16).padStart(2, "0")).join("")}`;
  });
}

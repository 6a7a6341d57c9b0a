import { wrongType } from "../checks.js";
import { cureForGuid } from "../describe.js";
import { refuseText } from "../errors.js";
import { utf8Size } from "../text-encoding.js";
import { guessLayout, hintFor } from "./diagnose.js";
import { followLayout } from "./grammar.js";
import type { Layout } from "./layouts.js";
import { readText } from "./scan.js";

/** Fills `words` from a text, or throws the reason. With `isUtf8`, the error counts in bytes. */
export function parseText(text: string, wanted?: Layout, isUtf8?: boolean): void {
  const found = readText(text);
  if (!found || (wanted && found !== wanted)) explain(text, wanted, isUtf8);
}

/** The second pass: walks a bad text again, and throws where it goes wrong. */
function explain(text: string, wanted?: Layout, isUtf8?: boolean): void {
  if (typeof text !== "string") throw wrongType("text", "a string", text, cureForGuid(text));
  followLayout(text, wanted ?? guessLayout(text), (index, expected) =>
    refuseText(
      "GUID",
      text,
      index,
      expected,
      hintFor(text),
      isUtf8 ? utf8Size(text.slice(0, index)) : index,
    ),
  );
}

import { LetterCase } from "../hex/digits.js";
import { B, D, type GuidText, type Layout, N, P, type X } from "./layouts.js";

// Builds the other formats by slicing format D. This keeps the larger, unrolled formatting code out
// of a bundle that uses only `guidkit/text`.

function respellN(id: string): string {
  return id.slice(0, 8) + id.slice(9, 13) + id.slice(14, 18) + id.slice(19, 23) + id.slice(24);
}

function respellX(id: string): string {
  const byte = (at: number): string => `0x${id.slice(at, at + 2)}`;
  const integers = `0x${id.slice(0, 8)},0x${id.slice(9, 13)},0x${id.slice(14, 18)}`;
  const lastGroup = `${byte(24)},${byte(26)},${byte(28)},${byte(30)},${byte(32)},${byte(34)}`;
  return `{${integers},{${byte(19)},${byte(21)},${lastGroup}}}`;
}

export function respell(text: GuidText, layout: Layout, letterCase: LetterCase): string {
  const id = letterCase === LetterCase.Upper ? text.toUpperCase() : text;
  if (layout === D) return id;
  if (layout === B) return `{${id}}`;
  if (layout === P) return `(${id})`;
  return (layout satisfies typeof N | typeof X) === N ? respellN(id) : respellX(id);
}

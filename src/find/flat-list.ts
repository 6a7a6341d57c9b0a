import { ELLIPSIS } from "./edges.js";

// A flat list has no brackets of its own. So only its neighbours tell whether its first and its last
// number are whole: either may be an operand in an expression, and the last may be cut short.

export type Extent = "whole" | "whole so far" | "partial";

const COMMENT_OR_CONTINUATION = /\/\*[\s\S]*?\*\/|\/\/.*(?=[\r\n])|\\[\t ]*(?:\r\n?|\n)/g;
/** What diff and grep put at the start of a line. Its dash is no minus. */
const MARGIN = /([\r\n])\S*-/g;

/** In the brackets of a call or an initializer, all is code: it spans lines, and must be closed. */
const OPEN_BRACKET = /[({](?:[-+*/%&|^<>~,\w\s]*[-+*/%&|^<>~,])?\s*$/;
const CLOSER = /^\s*[,;)}]/;

const SIGN = /(?:[-~]|[,({] *[-~] +)$/;
const LAST_OPERATOR = /([-+*/%&|^]|<<|>>)[\t ]*$/;
const LAST_OPERAND = /(\w+|\))[\t ]*$/;

/** Two dashes start a comment in SQL. A point or a quote before a digit is part of the number. */
const FIRST_OPERATOR = /^[\t ]*([-+*/%&|^?]|<<|>>|[.'](?=\d))(?!-\s)/;
/** A cut may have taken it. */
const FIRST_OPERAND = /^[-+~!(\t ]*(\w+|[.\r\n]|$)/;

const PUNCTUATION = /[-*/%&|?]/;
const NUMBER_OR_CONSTANT = /^(?:\d|[A-Z_\d]+$)/;

/** Outside brackets, the text may be prose or a table, as in "0xff - the id of the printer". */
function isOperation(operator: string, operand: string | undefined, isBracketed: boolean): boolean {
  if (operand === undefined) return false;
  return isBracketed || !PUNCTUATION.test(operator) || NUMBER_OR_CONSTANT.test(operand);
}

function endsInOperation(code: string, isBracketed: boolean): boolean {
  const match = LAST_OPERATOR.exec(code);
  if (!match) return false;
  return isOperation(match[1], LAST_OPERAND.exec(code.slice(0, match.index))?.[1], isBracketed);
}

function startsWithOperation(code: string, isBracketed: boolean): boolean {
  const match = FIRST_OPERATOR.exec(code);
  if (!match) return false;
  return isOperation(match[1], FIRST_OPERAND.exec(code.slice(match[0].length))?.[1], isBracketed);
}

/** A last number that one more digit would make a byte of. */
const HALF_A_BYTE = /\b0(?:x(?:00+)?[\da-f])?$/i;

function cutPattern(): RegExp {
  return new RegExp(`^ ?(?:${ELLIPSIS})`);
}

const CUT = /* @__PURE__ */ cutPattern();

export function extentOf(before: string, list: string, after: string): Extent {
  // Its first number is then the end of a name.
  if (/\w/.test(before.slice(-1))) return "partial";
  // The usual case, which need not pay for the rest.
  if (CLOSER.test(after) && before.trimEnd().endsWith(",")) return "whole";
  const lead = before.replace(COMMENT_OR_CONTINUATION, " ").replace(MARGIN, "$1");
  const isBracketed = OPEN_BRACKET.test(lead);
  const joined = (code: string): string => (isBracketed ? code.replace(/[\r\n]/g, " ") : code);
  const trail = joined(after.replace(COMMENT_OR_CONTINUATION, " "));
  const isOperand =
    SIGN.test(lead) ||
    endsInOperation(joined(lead), isBracketed) ||
    startsWithOperation(trail, isBracketed);
  const isCut = HALF_A_BYTE.test(list) && (isBracketed ? !CLOSER.test(trail) : CUT.test(trail));
  if (isOperand || isCut) return "partial";
  // The text ends before its line or its comment does.
  return /^[\t ]*(?:\/\*|$)/.test(trail) ? "whole so far" : "whole";
}

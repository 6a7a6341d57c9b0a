import { diffMarker } from "./diff.js";
import { Doubt, type Verdict } from "./match.js";

// A flat list is a GUID written as eleven C numbers with no braces of its own, as the arguments of
// DEFINE_GUID are. Only the text around it shows whether its first and last numbers are complete.
// Each pattern has an example of what it matches, in which LIST stands for the eleven numbers.

/** A comment such as `// tray`, or a backslash at the end of a line. */
const COMMENT_OR_CONTINUATION = /\/\*[\s\S]*?\*\/|\/\/.*(?=[\r\n])|\\[\t ]*(?:\r\n?|\n)/g;
/** A name on an earlier line does not count, because logs and grep put a prefix on the next one. */
const QUOTED_ARGUMENT = /"(?:\\.|[^"\\\r\n])*"[\t ]*(?=,.*$)/g; // "tray", LIST
const TABLE_ROW = /(?:^|[\r\n])[^\w\r\n]*\|.*$/; // | tray | LIST
const CLOSER = /^\s*[,;)}]/; // LIST);
/** A last number that may have lost its second digit, such as `0xf`. */
const HALF_A_BYTE = /\b0(?:x(?:00+)?[\da-f])?$/i;

// A list is in C code if it is in an open call or initializer, in a #define, or before the end of a
// statement or of an entry in a table.
const OPEN_BRACKET = /(?:\w\(|\(\s*\w+,|\{)(?:[-+*/%&|^<>~?:,\w\s]|\([^()]*\))*$/; // ID(A, LIST
const DEFINE = /#\s*define\b.*$/; // #define TRAY LIST
const STATEMENT_END = /^[^({\r\n]*[)}];/; // LIST | BIT);
/** JSON, SQL and prose have ")," and "}," too, but after a quote or before more words. */
const ENTRY_END = /^[^({"';\r\n]+[)}],[\t ]*(?:[\r\n{}]|\/[/*]|$)/; // LIST + n },

// In C code, the usual operators next to the list count, but not all of C's: a cast, `!` or `==`
// before the list goes unnoticed. The marks of comments and HTML tags do not count.
/** BASE | LIST */
const OPERATOR_BEFORE = /(?:[\w)][\t ]*[-+*/%&|^<>][-+/&|<>\t ]*|[,({]\s*-|~|\?[^,]*:)[\t ]*$/;
const OPERATOR_AFTER =
  /^[\t ]*(?!--|\*\/|\/\/|<\/?\w+>)(?:[-+*/%&|^<>?]|[=!]=|[.']\d)(?![\t ]*[)}])/; // LIST - n

// Elsewhere, signs such as "-" and "|" are usually punctuation, so only plain arithmetic counts.
const ARITHMETIC_BEFORE = /(?:\d( ?)(?:[+*]|<<|>>)\1|\w\+)$/; // 1 + LIST
const ARITHMETIC_AFTER = /^(?:( ?)(?:[+*]|<<|>>)\1\d|-\d|( ?)\+\2\w)/; // LIST << 2
/** Two words in a row, as in "0xff - the printer", cannot be C. */
const SENTENCE = /^ [-+*/&|] \w+ [a-z]/i;

/** Decides from the text before and after a flat list whether the list is complete. */
export function judgeList(before: string, list: string, after: string): Verdict {
  if (CLOSER.test(after) && before.trimEnd().endsWith(",")) return {};
  const isDiff = diffMarker(before) !== undefined;
  const isCell = TABLE_ROW.test(before) && /^.*\|/.test(after);
  // A line starts with a marker in a diff, and with "file-12-" in the output of grep.
  const margin = isDiff ? /\n[-+]/g : /\n\S+-\d+-/g;
  const codeOf = (text: string): string =>
    text.replace(margin, "\n").replace(COMMENT_OR_CONTINUATION, " ");
  // If the list is in a table cell or a comment, the text outside it does not count.
  const ownText = isCell ? before.replace(/^.*\|/s, "") : before;
  let lead = codeOf(ownText.replace(QUOTED_ARGUMENT, "name")).replace(/^.*\/[/*]/s, "");
  let trail = codeOf(isCell ? after.replace(/\|.*/, "") : after);
  const isBracketed = OPEN_BRACKET.test(lead);
  // A diff may leave out the line that closes the bracket.
  const isUnclosed = isBracketed && !CLOSER.test(trail) && !(isDiff && /^\s*\n/.test(trail));
  // Inside brackets, an expression can continue on another line.
  if (isBracketed) [lead, trail] = [lead.replace(/\s/g, " "), trail.replace(/^\s+/, " ")];
  const isCode =
    isBracketed || DEFINE.test(lead) || STATEMENT_END.test(trail) || ENTRY_END.test(trail);
  const isSentence = SENTENCE.test(trail);
  const isOperand =
    (isCode ? OPERATOR_BEFORE : ARITHMETIC_BEFORE).test(lead) ||
    (!isSentence && (isCode ? OPERATOR_AFTER : ARITHMETIC_AFTER).test(trail));
  const isCut = HALF_A_BYTE.test(list) && isUnclosed && !isSentence;
  const doubt = isOperand ? Doubt.Expression : isCut ? Doubt.Cut : undefined;
  return { doubt, isOpenEnded: !/^(?:(?!\/\*).)*[\r\n]/.test(trail) };
}

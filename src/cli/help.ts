import { MAX_LIST_TEXT } from "./input.js";
import { BYTE_NOTATIONS, NOTATIONS, namesOf } from "./notations.js";

export const HELP = `Usage:
  guidkit [new] [--kind v1|v4|v6|v7|sqlserver] [-n COUNT] [OUTPUT]
      Make new GUIDs. The default is one random (v4) GUID.
  guidkit name <dns|url|oid|x500|GUID> <name> [--kind v5|v3] [OUTPUT]
      Derive a repeatable GUID from a namespace and a name.
      If the name starts with a dash, put -- before it.
  guidkit inspect <GUID> [--order ORDER] [--json]
      Show a GUID in every format and in both byte orders.
      The GUID may be written in any FORMAT or NOTATION.
  guidkit find [FILE...] [--bare-digits] [OUTPUT]
      Print the GUIDs in any text, such as a table, a log or a C header.
      With --bare-digits, also find GUIDs that have no dashes.
      Warnings about damaged GUIDs go to standard error.
  guidkit convert [FILE] [--from NOTATION] [--skip-lines COUNT] [OUTPUT]
      Rewrite a list that has one GUID on each line, up to ${MAX_LIST_TEXT}.
      If any line is invalid, nothing is written.
  guidkit --help | --version

If FILE is missing or is -, the command reads standard input.

OUTPUT stands for any of these options:
  -f FORMAT|NOTATION  How to write each GUID. The default is D.
  --upper             Write the digits a to f in upper case.
  --order ORDER       The byte order of ${namesOf(BYTE_NOTATIONS, "and")}.

FORMAT is one of .NET's five formats:
  N  00000000000000000000000000000000
  D  00000000-0000-0000-0000-000000000000
  B  {00000000-0000-0000-0000-000000000000}
  P  (00000000-0000-0000-0000-000000000000)
  X  {0x00000000,0x0000,0x0000,{0x00,0x00,0x00,0x00,0x00,0x00,0x00,0x00}}

NOTATION is ${namesOf(NOTATIONS, "or")}. The first three encode the bytes.
ORDER is windows or rfc. It applies to input as well as output. The default is
windows, except for hex written as X'...' or \\x..., which needs --order.

The exit code is 0 for success, 1 if the input is invalid or find has no
matches, and 2 for a mistake in the command line.
`;

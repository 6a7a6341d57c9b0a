import { MAX_LIST_TEXT } from "./input.js";

export const HELP = `Usage:
  guidkit [new] [--kind v1|v4|v6|v7|sqlserver] [-n COUNT] [OUTPUT]
      Make new ids: one v4, unless asked otherwise.
  guidkit name <dns|url|oid|x500|GUID> <name> [--kind v5|v3] [OUTPUT]
      Derive the id of a name. Put -- before a name that starts with a dash.
  guidkit inspect <GUID, or any NOTATION> [--order ORDER] [--json]
      Show a GUID in every format and in both byte orders.
  guidkit find [FILE...] [--bare-digits] [OUTPUT]
      Print the GUIDs in any text: tables, JSON, logs, C headers.
      --bare-digits adds format N. Near misses go to standard error.
  guidkit convert [FILE] [--from NOTATION] [--skip-lines N] [OUTPUT]
      Rewrite a list with one GUID a line.
      The list may be up to ${MAX_LIST_TEXT}. Nothing is written if a line is bad.
  guidkit --help | --version

OUTPUT is [-f FORMAT|NOTATION] [--upper] [--order ORDER].
With no FILE, or with -, the input is standard input.

FORMAT is one of .NET's:
  N  00000000000000000000000000000000
  D  00000000-0000-0000-0000-000000000000 (the default)
  B  {00000000-0000-0000-0000-000000000000}
  P  (00000000-0000-0000-0000-000000000000)
  X  {0x00000000,0x0000,0x0000,{0x00,0x00,0x00,0x00,0x00,0x00,0x00,0x00}}

NOTATION is urn, or the 16 bytes as base64, base64url or hex.
ORDER is the order of those bytes: windows (the default) or rfc.

The exit code is 0 for success, 1 for bad input or if find finds none,
and 2 for bad usage.
`;

import { MAX_INPUT_TEXT } from "./streams.js";

export const HELP = `Usage:
  guidkit [new] [--kind v1|v4|v6|v7|sqlserver] [-n COUNT] [-f FORMAT] [--upper]
      Make new ids: one v4, unless asked otherwise.
  guidkit name <dns|url|oid|x500|GUID> <name> [--kind v5|v3] [-f FORMAT] [--upper]
      Derive the id of a name. Put -- before a name that starts with a dash.
  guidkit inspect <GUID> [--json]
      Show a GUID in every format and in both byte orders.
  guidkit convert [FILE] [-f FORMAT] [--upper] [--skip-lines N]
      Rewrite a list with one GUID a line, from FILE or standard input.
      The list may be up to ${MAX_INPUT_TEXT}. Nothing is written if a line is bad.
  guidkit --help | --version

FORMAT is one of .NET's:
  N  00000000000000000000000000000000
  D  00000000-0000-0000-0000-000000000000 (the default)
  B  {00000000-0000-0000-0000-000000000000}
  P  (00000000-0000-0000-0000-000000000000)
  X  {0x00000000,0x0000,0x0000,{0x00,0x00,0x00,0x00,0x00,0x00,0x00,0x00}}

The exit code is 0 for success, 1 for bad input and 2 for bad usage.
`;

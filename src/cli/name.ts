import {
  Guid,
  guidV3,
  guidV5,
  NAMESPACE_DNS,
  NAMESPACE_OID,
  NAMESPACE_URL,
  NAMESPACE_X500,
} from "../index.js";
import { messageFor } from "./advice.js";
import { choose, type Flags } from "./arguments.js";
import { styleOf } from "./style.js";
import { Exit, type Terminal } from "./terminal.js";

const NAMESPACES = new Map([
  ["dns", NAMESPACE_DNS],
  ["url", NAMESPACE_URL],
  ["oid", NAMESPACE_OID],
  ["x500", NAMESPACE_X500],
]);

function namespaceOf(word: string): Guid {
  try {
    return NAMESPACES.get(word.toLowerCase()) ?? Guid.parse(word);
  } catch (error) {
    throw new RangeError(
      `the namespace must be dns, url, oid, x500 or a GUID. ${messageFor(error)}`,
    );
  }
}

export async function nameCommand(
  flags: Flags,
  [namespace, name]: string[],
  terminal: Terminal,
): Promise<Exit> {
  const derive = choose("--kind", flags.kind ?? "v5", { v5: guidV5, v3: guidV3 });
  const style = styleOf(flags);
  // Node has already replaced any bytes that are not UTF-8, so we would hash a different name.
  if (name.includes("\ufffd")) {
    throw new RangeError(
      "the name contains U+FFFD, which suggests that the terminal did not pass it as UTF-8",
    );
  }
  await terminal.print(style.linesOf(derive(namespaceOf(namespace), name).toBytes()));
  return Exit.Success;
}

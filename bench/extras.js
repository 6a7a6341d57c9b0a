// What a full run adds to the engines' rows: the .NET reference, huge inputs and bundle sizes.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { BUNDLES, gzippedSize } from "../test/support/bundle.js";
import { buildDotnet, dotnetVersion } from "../test/support/dotnet.js";
import { HEADLINE_NODE } from "./engines.js";

const pathOf = (file) => fileURLToPath(new URL(file, import.meta.url));

function dotnetReference() {
  const version = dotnetVersion();
  if (!version) {
    console.log("SKIPPED: the .NET reference needs the .NET 10 SDK.");
    return undefined;
  }
  return { version, rows: JSON.parse(buildDotnet(pathOf("dotnet/Reference.csproj"))("")) };
}

export function measureExtras() {
  return {
    dotnet: dotnetReference(),
    ...JSON.parse(execFileSync(HEADLINE_NODE, [pathOf("scale.js")])),
    sizes: BUNDLES.map(({ names, limit }) => ({ names, limit, bytes: gzippedSize(names) })),
  };
}

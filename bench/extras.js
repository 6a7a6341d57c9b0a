// What a full run adds to the engines' rows: the .NET reference, and bundle sizes.
import { fileURLToPath } from "node:url";
import { buildDotnet, dotnetVersion } from "../test/support/dotnet.js";

const pathOf = (file) => fileURLToPath(new URL(file, import.meta.url));

function dotnetReference() {
  const version = dotnetVersion();
  if (!version) {
    console.log("SKIPPED: the .NET reference needs the .NET 10 SDK.");
    return undefined;
  }
  return { version, nanoseconds: JSON.parse(buildDotnet(pathOf("dotnet/Reference.csproj"))("")) };
}

async function measureSizes() {
  // Only here, since it installs the package.
  const { IMPORTS, sizesOf } = await import("../test/package/bundlers.js");
  const largest = async (...what) => Math.max(...Object.values(await sizesOf(...what)));
  const sizes = [];
  for (const { from, names, equivalent } of IMPORTS)
    sizes.push({
      from,
      names,
      bytes: await largest(from, names),
      equivalent,
      equivalentBytes: equivalent && (await largest("uuid", equivalent)),
    });
  return sizes;
}

async function measureRequires() {
  const { sizeOfRequire } = await import("../test/package/bundlers.js");
  return { text: await sizeOfRequire("guidkit/text"), main: await sizeOfRequire("guidkit") };
}

export async function measureExtras() {
  return {
    dotnet: dotnetReference(),
    sizes: await measureSizes(),
    requires: await measureRequires(),
  };
}

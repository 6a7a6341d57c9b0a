// Prints the distinct ids of a name that is cut in the middle of an emoji, while the engine warms up.
import { guidV5, NAMESPACE_URL } from "guidkit";

const name = "Great news from the team today 😀 more".slice(0, 32);
for (const encoding of ["utf-8", "utf-16le"]) {
  const ids = Array.from({ length: 30_000 }, () => `${guidV5(NAMESPACE_URL, name, { encoding })}`);
  console.log([...new Set(ids)].join());
}

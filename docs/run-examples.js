// `npm start` runs this file. It runs each example of the README in a process of its own.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";

const root = new URL("..", import.meta.url);
const readme = readFileSync(new URL("README.md", root), "utf8").replaceAll("\r\n", "\n");

for (const section of readme.split(/^#+ /m)) {
  const examples = Array.from(section.matchAll(/^```js\n(.*?)^```/gms), ([, code]) => code);
  if (examples.length > 0) console.log(`\n# ${section.split("\n")[0]}`);
  for (const code of examples) {
    const args = ["--input-type=module", "--eval", code];
    execFileSync(process.execPath, args, { cwd: root, stdio: "inherit" });
  }
}

// Runs a script in Postman's sandbox, and prints as JSON the type of `globalThis` there, and what
// the script passed to `print`.
import { readFileSync } from "node:fs";
import { promisify } from "node:util";
import sandbox from "postman-sandbox";

const context = await promisify(sandbox.createContext)();
const printed = [];
context.on("console", (_cursor, _level, value) => printed.push(value));
// The sandbox waits for the timer, and so for the script's promises.
const script = `
  const print = console.log;
  print(typeof globalThis);
  ${readFileSync(process.argv[2], "utf8")}
  setTimeout(() => {});`;
await promisify(context.execute).call(context, script, {});
context.dispose();
console.log(JSON.stringify(printed));

// Runs a script in a version of Postman's sandbox, and prints as JSON what it passed to `console.log`.
// The arguments are the sandbox's package, the script, and a JSON file of collection variables.
import { readFileSync } from "node:fs";
import { promisify } from "node:util";

const [name, ...files] = process.argv.slice(2);
const [script, variables] = files.map((file) => readFileSync(file, "utf8"));
const { default: sandbox } = await import(name);
const context = await promisify(sandbox.createContext)();
const printed = [];
context.on("console", (_cursor, _level, value) => printed.push(value));
const values = Object.entries(JSON.parse(variables)).map(([key, value]) => ({ key, value }));
// The sandbox waits for the timer, and so for the script's promises.
await promisify(context.execute).call(context, `${script}; setTimeout(() => {});`, {
  context: { collectionVariables: { values } },
});
context.dispose();
console.log(JSON.stringify(printed));

// npm run test:dotnet compares the built package with the real System.Guid.
// npm run test:dotnet -- --record rewrites the sample that `npm test` replays.
import { equal, ok } from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { createGenerator } from "guidkit";
import { buildDotnet, dotnetVersion } from "../support/dotnet.js";
import { DIFFERENCES, judge } from "../support/dotnet-judge.js";
import { seededRandom } from "../support/random.js";
import { checkNeighbours } from "./neighbours.js";
import { checkPorting } from "./porting.js";
import { DIFFERENT_TEXTS, lineOf, makeQuestions } from "./questions.js";

const BATCHES = 12;
const BATCH = { text: 100_000, value: 5000, fields: 5000, order: 20_000, name: 2000, v7: 1000 };
const SAMPLE = { text: 520, value: 30, fields: 25, order: 90, name: 40, v7: 10 };

function oracle() {
  const run = buildDotnet(fileURLToPath(new URL("oracle/Oracle.csproj", import.meta.url)));
  return (questions) => {
    const answers = run(`${questions.map(lineOf).join("\n")}\n`)
      .trimEnd()
      .split("\n");
    equal(answers.length, questions.length);
    return answers;
  };
}

function record(ask, version) {
  const short = makeQuestions("sample", SAMPLE).filter((question) => `${question}`.length < 300);
  const questions = [...DIFFERENT_TEXTS.map((text) => ["text", text]), ...short];
  const lines = ask(questions).map((answer, at) => JSON.stringify([...questions[at], answer]));
  const header = JSON.stringify({ sdk: version, command: "npm run test:dotnet -- --record" });
  const escaped = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  writeFileSync(
    new URL("../support/dotnet-sample.jsonl", import.meta.url),
    `${[header, ...lines].join("\n").replace(/[^\n -~]/g, escaped)}\n`,
  );
}

/** Ids from a clock that stalls, ticks and steps back must rise by `SqlGuid.CompareTo`. */
function checkSqlServerIdsRise(ask) {
  const random = seededRandom("sql server");
  let time = 2 ** 40 - 500;
  const { sqlServer } = createGenerator({ now: () => time });
  const ids = Array.from({ length: 100_000 }, () => {
    if (random.oneIn(300)) time += random.pick([1, 1, 1000, -3]);
    return sqlServer().toString();
  });
  const answers = ask(ids.slice(1).map((id, at) => ["order", ids[at], id]));
  for (const answer of answers) equal(answer.split(" ")[1], "-1");
  return answers.length;
}

function compare(ask) {
  const outcomes = { "guidSqlServer rises": checkSqlServerIdsRise(ask) };
  function judgeAll(questions) {
    return ask(questions).map((answer, at) => {
      const outcome = judge(questions[at], answer);
      outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
      return outcome === "both accept" ? answer.slice(0, 32) : undefined;
    });
  }
  for (let batch = 0; batch < BATCHES; batch++) {
    const accepted = judgeAll(makeQuestions(batch, BATCH)).filter(Boolean);
    judgeAll(accepted.map((hex) => ["value", hex]));
  }
  console.table(outcomes);
  for (const difference of DIFFERENCES) ok(outcomes[difference], `No text showed ${difference}`);
}

const version = dotnetVersion();
if (!version) {
  console.log("SKIPPED: the comparison with .NET needs the .NET 10 SDK on the PATH.");
} else if (process.argv.includes("--record")) {
  record(oracle(), version);
} else {
  checkNeighbours();
  await checkPorting();
  compare(oracle());
  console.log(
    `guidkit agrees with .NET (SDK ${version}) on ${(BATCHES * BATCH.text).toLocaleString("en")} texts.`,
  );
}

// The finder's advice for wrapped output, followed in the real PowerShell.
import { deepEqual, equal, ok, throws } from "node:assert/strict";
import { before, describe, test } from "node:test";
import { dotnetVersion, installDotnetTool } from "../support/dotnet.js";
import { skipWithout, succeed } from "../support/project.js";
import { kit, project, readPage, TEXTS } from "./installed.js";

const IDS = TEXTS.slice(-42);
/** Six groups, each with an id of its own and a list of six members, which are hash tables. */
const GROUPS = `$ids = [guid[]]("${IDS.join('","')}")
  $groups = 0..5 | ForEach-Object {
    $members = $ids[(7 * $_ + 1)..(7 * $_ + 6)] | ForEach-Object { @{ Id = $_ } }
    [pscustomobject]@{ Id = $ids[7 * $_]; Members = $members }
  }`;
/** Puts each group 40 levels down, in objects and lists. */
const NESTING = `ForEach-Object {
  $outer = $_; 1..20 | ForEach-Object { $outer = [pscustomobject]@{ Items = @($outer) } }; $outer
}`;
/** Makes each member lead back to its group. */
const LOOP = "ForEach-Object { foreach ($member in $_.Members) { $member.Group = $_ }; $_ }";

describe("PowerShell", { skip: skipWithout("The .NET 10 SDK", dotnetVersion()) }, () => {
  let pwsh;
  before(() => {
    pwsh = installDotnetTool("PowerShell", "7.6.10", "pwsh");
  });

  function search(pipeline) {
    const args = ["-NoProfile", "-NonInteractive", "-Command", `${GROUPS}; $groups | ${pipeline}`];
    const env = { POWERSHELL_TELEMETRY_OPTOUT: "1", POWERSHELL_UPDATECHECK: "Off" };
    const reports = [];
    const onNearMiss = ({ message }) => reports.push(message);
    const found = [...kit.findGuids(succeed(project, pwsh, args, env), { onNearMiss })];
    return { ids: found.map(({ guid }) => guid.toString()), reports };
  }

  for (const view of ["Format-List", "Format-Table -Wrap"]) {
    test(`each id that ${view} shows is returned or reported, and the advice gets them all`, () => {
      const { ids, reports } = search(`${view} | Out-String -Width 80`);
      // A view shows only four of the six members.
      equal(ids.length + reports.length, 6 * 5);
      const [, advised] = reports.join().match(/in PowerShell, .*? pipe them to (.*?)\)/);
      ok(readPage("finding.md").includes(`\`${advised}\``));
      const after = search(`Select-Object Id, Members | ${advised}`);
      deepEqual([new Set(after.ids), after.reports], [new Set(IDS), []]);
      deepEqual(new Set(search(`${NESTING} | ${advised}`).ids), new Set(IDS));
      throws(() => search(`${LOOP} | ${advised}`), /The running command stopped/);
    });
  }

  test("a smaller depth would be bad advice, because it loses nested ids without a report", () => {
    deepEqual(search(`${NESTING} | ConvertTo-Json -Depth 4`), { ids: [], reports: [] });
  });

  test("a greater width would be bad advice, because it loses ids without a report", () => {
    const { ids, reports } = search("Format-List | Out-String -Width 4096");
    deepEqual([ids.length, reports], [6 * 5, []]);
  });
});

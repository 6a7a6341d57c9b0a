import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { makeProject, ROOT } from "../support/project.js";

test("a sixth layout fails to compile in each file that would write it as another", () => {
  const project = makeProject();
  for (const name of ["src", "tsconfig.json"])
    cpSync(join(ROOT, name), join(project, name), { recursive: true });
  const path = join(project, "src/formats/layouts.ts");
  writeFileSync(path, readFileSync(path, "utf8").replace("type Layout =", '$& "<#>" |'));
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  const { stdout } = spawnSync(process.execPath, [tsc], { cwd: project, encoding: "utf8" });
  expect(new Set(stdout.match(/[\w-]+\.ts(?=\()/g))).toEqual(
    new Set(["format-guids.ts", "respell.ts", "to-string.ts", "write.ts"]),
  );
});

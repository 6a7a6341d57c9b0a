// The declarations, as a user's compiler sees them.
import { equal, throws } from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { installInProject, pack, ROOT, succeed } from "../support/project.js";

const COMPILERS = {
  "today's TypeScript": join(ROOT, "node_modules/typescript/bin/tsc"),
  "TypeScript 4.7": fileURLToPath(new URL("node_modules/typescript47/bin/tsc", import.meta.url)),
};
const [TODAYS] = Object.values(COMPILERS);
const CONSUMER = readFileSync(new URL("consumer.ts", import.meta.url));

const project = installInProject(pack(), {
  "consumer.mts": CONSUMER,
  "consumer.cts": CONSUMER,
  "consumer.ts": CONSUMER,
  "random-uuid.mts": `
    import { type GuidText, guidV4 } from "guidkit/text";
    export const from: GuidText = crypto.randomUUID();
    export const to: ReturnType<typeof crypto.randomUUID> = guidV4();`,
  "both-copies.mts": `
    import type * as Imported from "guidkit";
    import type * as Required from "guidkit" with { "resolution-mode": "require" };
    type Values<T extends Record<"Guid" | "GuidMap" | "GuidSet", { prototype: unknown }>> =
      [T["Guid"]["prototype"], T["GuidMap"]["prototype"], T["GuidSet"]["prototype"]];
    export const there = (values: Values<typeof Imported>): Values<typeof Required> => values;
    export const back = (values: Values<typeof Required>): Values<typeof Imported> => values;`,
  "es5.ts": `
    import { Guid, GuidMap, GuidSet } from "guidkit";
    export const count: number | undefined = new GuidMap([[Guid.MAX, 1]]).get(Guid.MAX);
    export const set = new GuidSet([Guid.MAX]);
    set.forEach((id) => id.toString());`,
  "es5-loops.ts": `
    import { findGuids, Guid, GuidMap, GuidSet, guidSequence } from "guidkit";
    const [set, map] = [new GuidSet([Guid.MAX]), new GuidMap([[Guid.MAX, 1]])] as const;
    let count = 0;
    count += [...findGuids(Guid.MAX.toString())].length;
    for (const _ of set.values()) count++;
    count += [...map.entries()].length;
    for (const _ of guidSequence()) if (count++) break;
    console.log(count);`,
});

function compile(compiler, line, ...more) {
  equal(
    succeed(project, process.execPath, [compiler, "--strict", ...line.split(" "), ...more]),
    "",
  );
}

/** The paths of the members that a user can see. */
function membersOf(path, owner) {
  const hidden = /^(constructor|length|name|prototype|toPostgres|toSqlString|toJSON)$/;
  const keys = Object.getOwnPropertyNames(owner).filter((key) => !hidden.test(key));
  return keys.map((key) => `${path}.${key}`);
}

/** A library that passes on each export and member of an entry, with types that tsc must spell. */
function libraryOn(entry) {
  const kit = createRequire(join(project, "package.json"))(entry);
  const paths = Object.entries(kit).flatMap(([name, value]) => [
    `kit.${name}`,
    ...(/^class\b/.test(value)
      ? [...membersOf(`kit.${name}`, value), ...membersOf(`kit.${name}.prototype`, value.prototype)]
      : []),
  ]);
  const uses = paths.flatMap((path) => [path, `wrap(${path})`, `resultOf(${path})`]);
  return `
    import * as kit from "${entry}";
    declare function wrap<A extends unknown[], R>(work: (...args: A) => R): (...args: A) => R;
    declare function wrap<A extends unknown[], R>(Class: new (...args: A) => R): (...args: A) => R;
    declare function wrap<T>(value: T): { [K in keyof T]: T[K] };
    declare function resultOf<R>(work: (...args: never) => R): R;
    declare function resultOf<T>(value: T): T[keyof T];
    ${uses.map((use, index) => `export const use${index} = ${use};`).join("\n")}`;
}

for (const ending of ["mts", "cts", "ts"]) {
  writeFileSync(join(project, `library.${ending}`), libraryOn("guidkit"));
  writeFileSync(join(project, `text-library.${ending}`), libraryOn("guidkit/text"));
}

for (const [name, compiler] of Object.entries(COMPILERS)) {
  for (const [resolution, module, ending] of [
    ["node16", "node16", "mts"],
    ["node16", "node16", "cts"],
    ["node", "commonjs", "ts"],
    ...(compiler === TODAYS ? [["bundler", "esnext", "mts"]] : []),
  ]) {
    const flags = `--target es2020 --lib es2020 --module ${module} --moduleResolution ${resolution}`;

    test(`${name}, ${resolution}, .${ending}: a consumer compiles`, () => {
      compile(compiler, `--noEmit ${flags} consumer.${ending}`);
    });

    test(`${name}, ${resolution}, .${ending}: a library on either entry has declarations`, () => {
      // Each on its own, since one entry may lend the other a name.
      for (const file of ["library", "text-library"])
        compile(compiler, `--declaration --outDir out ${flags} ${file}.${ending}`);
    });
  }

  test(`${name}: the collections take arrays with target es5`, () => {
    compile(compiler, "--noEmit --target es5 --lib es2015 es5.ts");
    compile(compiler, "--noEmit --target es5 --skipLibCheck es5.ts");
    throws(() => compile(compiler, "--noEmit --target es5 es5.ts"), /guidkit.dist/);
  });

  test(`${name}: with target es5, a loop over an iterator needs downlevelIteration`, () => {
    // These are the options of SharePoint Framework's gulp build.
    const line =
      "--target es5 --module commonjs --lib es5,dom,es2015.collection,es2015.promise --skipLibCheck es5-loops.ts";
    throws(
      () => compile(compiler, `--noEmit ${line}`),
      ({ message }) => message.match(/error TS(2802|2569).*downlevelIteration/g)?.length === 4,
    );
    compile(compiler, `--downlevelIteration --outDir es5 ${line}`);
    equal(succeed(project, process.execPath, ["es5/es5-loops.js"]), "4\n");
  });
}

test("the values of the ESM and the CommonJS copy are assignable", () => {
  compile(TODAYS, "--noEmit --lib es2020 --module node16 both-copies.mts");
});

for (const types of ["--lib es2022,dom", "--lib es2022 --types node"]) {
  test(`GuidText is the type of crypto.randomUUID(), with ${types}`, () => {
    const line = `--noEmit --skipLibCheck --module node16 ${types} random-uuid.mts`;
    compile(TODAYS, line, "--typeRoots", join(ROOT, "node_modules/@types"));
  });
}

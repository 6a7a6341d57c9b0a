// What the docs say of other packages, run against them.
import { deepEqual, equal, match, notEqual, ok, throws } from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { stringify } from "node:querystring";
import { test } from "node:test";
import { blocksOf, runExample } from "../support/examples.js";
import { SAMPLE } from "../support/known-values.js";
import { gitUrl, makeProject, ROOT, succeed } from "../support/project.js";
import { formatHex, hexOf } from "../support/reference.js";
import { CLIENT_NAMES, EXAMPLES, id, kit, load, project, readPage, tarball } from "./installed.js";

const FIELDS = { ...id };

/** Compiles a file in the project with the root's TypeScript, and expects no complaint. */
function compile(name, source) {
  writeFileSync(join(project, name), source);
  const nodeTypes = ["--types", "node", "--typeRoots", join(ROOT, "node_modules/@types")];
  const flags =
    "--strict --skipLibCheck --experimentalDecorators --emitDecoratorMetadata --module nodenext --target es2022";
  equal(
    succeed(project, join(ROOT, "node_modules/.bin/tsc"), [
      ...flags.split(" "),
      ...nodeTypes,
      name,
    ]),
    "",
  );
}

for (const code of EXAMPLES) {
  if (CLIENT_NAMES.some((name) => code.includes(`${name}.`))) continue;
  test(`the example that ends ${code.split("\n").at(-2)}`, () => runExample(code, { load }));
}

test("guidSchema has the types of @standard-schema/spec, and ArkType infers them", () => {
  compile(
    "schema.mts",
    `import type { StandardJSONSchemaV1, StandardSchemaV1 as Spec } from "@standard-schema/spec";
    import { type } from "arktype";
    import { type Guid, type GuidLike, guidSchema } from "guidkit";
    type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
    export const schema: Spec<GuidLike, Guid> = guidSchema;
    export const json: StandardJSONSchemaV1<GuidLike, Guid> = guidSchema;
    export const input: Same<Spec.InferInput<typeof guidSchema>, GuidLike> = true;
    export const output: Same<Spec.InferOutput<typeof guidSchema>, Guid> = true;
    export const version: number = type({ id: guidSchema }).assert({}).id.version;`,
  );
});

test("NestJS' pipe gives the example a Guid, a bad id is a 400, and Swagger has a string", async (context) => {
  const blocks = blocksOf(readPage("other-libraries.md"), "ts");
  const example = blocks.find((code) => code.includes("@nestjs"));
  compile("orders.mts", example);
  compile(
    "unchecked.mts",
    example.replace(", { schema: guidSchema }", "").replace("orders", "raw"),
  );
  await load("reflect-metadata");
  const [{ Module }, { NestFactory }] = [await load("@nestjs/common"), await load("@nestjs/core")];
  const controllers = [(await load("./orders.mjs")).Orders, (await load("./unchecked.mjs")).Orders];
  class App {}
  Module({ controllers })(App);
  const app = await NestFactory.create(App, { logger: false });
  context.after(() => app.close());
  await app.listen(0, "127.0.0.1");
  const get = async (path) => (await fetch(`${await app.getUrl()}/${path}`)).json();

  deepEqual(await get(`orders/${SAMPLE.rfc.toUpperCase()}`), { id: SAMPLE.text });
  const { statusCode, message } = await get("orders/nope");
  equal(statusCode, 400);
  match(`${message}`, /^Invalid GUID "nope"/);
  deepEqual(await get("raw/nope"), { id: "nope" });

  const { DocumentBuilder, SwaggerModule } = await load("@nestjs/swagger");
  const { paths } = SwaggerModule.createDocument(app, new DocumentBuilder().build());
  deepEqual(paths["/orders/{id}"].get.parameters[0].schema, { type: "string" });
});

test("mysql2's types take a Guid in an array, and refuse it in an object", () => {
  compile(
    "mysql.mts",
    `import type { Connection } from "mysql2/promise";
    import type { Guid } from "guidkit";
    declare const client: Connection;
    declare const id: Guid;
    client.query("UPDATE orders SET id = ?", [id]);
    client.query("UPDATE orders SET ?", { id: id.toString() });
    // @ts-expect-error
    client.query("UPDATE orders SET ?", { id });`,
  );
});

test("the boundaries that work", async () => {
  const { default: lodash } = await load("lodash");
  equal(`${new URLSearchParams({ id })}`, `id=${SAMPLE.text}`);
  deepEqual(lodash.cloneDeep({ id }), { id });
  ok(lodash.isEqual(id, kit.Guid.parse(SAMPLE.rfc)) && !lodash.isEqual(id, kit.Guid.MAX));
});

test("lodash's times passes its index to guidV7", async () => {
  const { default: lodash } = await load("lodash");
  deepEqual(lodash.times(2, kit.guidV7).map(kit.timestampOf), [new Date(0), new Date(1)]);
});

test("tedious needs the text, and sends Windows order", async () => {
  const { UniqueIdentifier } = (await load("tedious")).TYPES;
  throws(() => UniqueIdentifier.validate(id), TypeError);
  const value = UniqueIdentifier.validate(id.toString());
  const [sent] = UniqueIdentifier.generateParameterData({ value }, {});
  equal(sent.toString("hex"), SAMPLE.windows);
});

test("bson stores the fields, and takes bytes in RFC order", async () => {
  const { deserialize, serialize, UUID } = await load("bson");
  deepEqual(deserialize(serialize({ id })), { id: FIELDS });
  equal(`${deserialize(serialize({ id: new UUID(id.toString()) })).id}`, SAMPLE.text);
  equal(`${new UUID(Buffer.from(id.toBytes("rfc")))}`, SAMPLE.text);
  equal(`${new UUID(id.toBytes())}`, formatHex(SAMPLE.windows, "D"));
});

test("qs and class-transformer give the fields, and node:querystring nothing", async () => {
  const [{ default: qs }, { instanceToPlain }] = [
    await load("qs"),
    await load("class-transformer"),
  ];
  equal(qs.stringify({ id }), qs.stringify({ id: FIELDS }));
  deepEqual(instanceToPlain({ id }), { id: FIELDS });
  equal(stringify({ id }), "id=");
});

test("class-transformer's plainToInstance throws on a Guid", async () => {
  const { plainToInstance } = await load("class-transformer");
  throws(() => plainToInstance(class {}, { id }), /use Guid\.parse/);
  equal(plainToInstance(class {}, { id: id.toString() }).id, SAMPLE.text);
});

test("devalue, which writes Nuxt's payload, throws on a Guid", async () => {
  const devalue = await load("devalue");
  throws(() => devalue.stringify({ id }), /Cannot stringify arbitrary non-POJOs/);
  equal(devalue.parse(devalue.stringify({ id: id.toString() })).id, SAMPLE.text);
});

test("MessagePack writes the fields", async () => {
  const { decode, encode } = await load("@msgpack/msgpack");
  deepEqual(decode(encode([id, id.toString()])), [FIELDS, SAMPLE.text]);
});

test("superjson gives a string for a Guid, unless the manual's fix is on both sides", async () => {
  const { SuperJSON } = await load("superjson");
  const code = EXAMPLES.find((example) => example.includes("registerCustom"));
  const [plain, fixed] = [new SuperJSON(), new SuperJSON()];
  await runExample(code, {
    load: (name) => (name === "superjson" ? { SuperJSON: fixed } : load(name)),
  });
  const order = { id, list: [id, kit.Guid.EMPTY], map: new Map([[id, id]]), text: SAMPLE.text };
  deepEqual(fixed.parse(fixed.stringify(order)), order);
  const sets = fixed.parse(fixed.stringify([new kit.GuidSet([id]), new kit.GuidMap([[id, 1]])]));
  deepEqual(sets, [[SAMPLE.text], [[SAMPLE.text, 1]]]);
  for (const receiver of [plain, fixed])
    equal(receiver.parse(plain.stringify(order)).id, SAMPLE.text);
  throws(() => plain.parse(fixed.stringify(order)), /unknown custom value/);
});

test("rhea sends a Guid's fields, and takes a Buffer in RFC order", async () => {
  const { default: rhea } = await load("rhea");
  const sent = (body) => rhea.message.decode(rhea.message.encode({ body })).body;
  deepEqual(sent(id), FIELDS);
  const uuid = rhea.types.wrap_uuid(Buffer.from(id.toBytes("rfc")));
  equal(rhea.uuid_to_string(sent(uuid)), SAMPLE.text);
});

test("immer changes the base state's GuidMap and GuidSet", async () => {
  const { produce } = await load("immer");
  const base = { names: new kit.GuidMap(), seen: new kit.GuidSet() };
  produce(base, (draft) => {
    draft.names.set(id, "name");
    draft.seen.add(id);
  });
  deepEqual([base.names.size, base.seen.size], [1, 1]);
});

test("zod's transform alone throws out of safeParse", async () => {
  const { z } = await load("zod");
  throws(() => z.string().transform(kit.Guid.parse).safeParse("nope"), kit.GuidFormatError);
});

test("uuid-by-string agrees with guidV5, but without a namespace it hashes the name alone", async () => {
  const { default: uuidByString } = await load("uuid-by-string");
  const code = blocksOf(readPage("recipes.md"), "js").find((block) => block.includes("nameAlone"));
  const recipe = {};
  await runExample(`${code}recipe.nameAlone = nameAlone;`, { load, recipe });
  const { nameAlone } = recipe;
  for (const name of ["", "Hello world!", "café 😀".repeat(40)]) {
    equal(`${nameAlone(kit.Guid.EMPTY, name)}`, uuidByString(name));
    equal(`${kit.guidV5(kit.NAMESPACE_URL, name)}`, uuidByString(name, `${kit.NAMESPACE_URL}`));
    notEqual(`${kit.guidV5(kit.Guid.EMPTY, name)}`, uuidByString(name));
  }
});

test("pnpm installs the tarball, and will not build from git", () => {
  const add = (source) => {
    const folder = makeProject({ "package.json": '{ "private": true }' });
    const pnpm = join(project, "node_modules/pnpm/bin/pnpm.cjs");
    const flags = ["--offline", "--store-dir", makeProject(), "--config.update-notifier=false"];
    succeed(folder, process.execPath, [pnpm, "add", ...flags, source]);
    return succeed(folder, join(folder, "node_modules/.bin/guidkit"), []);
  };
  match(add(tarball), /^[\da-f-]{36}\n$/);
  throws(() => add(gitUrl()), /GIT_DEP_PREPARE_NOT_ALLOWED/);
});

test("the README's comparison", async () => {
  const COM = "00000000-0000-0000-c000-000000000046";
  const uuid = await load("uuid");
  const { Guid: Wrapped } = await load("guid-typescript");
  const { Guid: WinGuid, parseWindowsGuid } = await load("win-guid");

  deepEqual(
    [hexOf(uuid.parse(SAMPLE.text)), hexOf(parseWindowsGuid(SAMPLE.text))],
    [SAMPLE.rfc, SAMPLE.windows],
  );
  deepEqual([`${Wrapped.parse(COM)}`, `${WinGuid.fromString(COM)}`.toLowerCase()], [COM, COM]);
  throws(() => uuid.parse(COM));
  for (const text of ["nope", ...[..."NBPX"].map((format) => id.toString(format))]) {
    throws(() => uuid.parse(text));
    throws(() => WinGuid.fromString(text));
    equal(`${Wrapped.parse(text)}`, Wrapped.EMPTY);
  }
  deepEqual(
    Object.keys(uuid).filter((name) => /^v\d$/.test(name)),
    ["v1", "v3", "v4", "v5", "v6", "v7"],
  );
  match(`${Wrapped.gen}`, /Math\.random/);
});

test("what the migration page says of uuid's bytes and its buffer argument", async () => {
  const [uuid, text] = await Promise.all(["uuid", "guidkit/text"].map(load));
  deepEqual(
    [uuid, text].map(({ parse }) => Buffer.from(parse(text.EMPTY)).length),
    [16, 36],
  );
  const [theirs, ours] = [new Uint8Array(16), new Uint8Array(16)];
  uuid.v4(undefined, theirs);
  for (const make of [text.guidV4, text.guidV7, kit.guidV1, kit.guidV6]) make(undefined, ours);
  for (const [version, derive] of [
    ["v3", text.guidV3],
    ["v5", text.guidV5],
  ]) {
    const id = derive(uuid.v5.DNS, "a", ours);
    uuid[version]("a", uuid.v5.DNS, theirs);
    equal(uuid.stringify(theirs), id);
  }
  deepEqual(ours, new Uint8Array(16));
  ours.set(text.toBytes(uuid.stringify(theirs), "rfc"));
  deepEqual(ours, theirs);
});

test("what the migration page says of guid-typescript's isGuid", async () => {
  const { Guid: Wrapped } = await load("guid-typescript");
  const values = [Wrapped.parse(SAMPLE.text), id, `{${SAMPLE.text}}`, SAMPLE.rfc];
  deepEqual(values.map(Wrapped.isGuid), [true, true, false, false]);
  deepEqual(values.map(kit.Guid.isValid), [false, false, true, true]);
});

test("the migration page's replacements give uuid's results", async () => {
  const [uuid, text] = await Promise.all(["uuid", "guidkit/text"].map(load));
  const namespaceBytes = uuid.parse(uuid.v5.DNS);
  const bytes = Uint8Array.of(1, 2, 3, ...namespaceBytes, 4);
  const scope = { ...uuid, ...text, bytes, offset: 3, name: "a", namespaceBytes };
  const run = (code) =>
    new Function(...Object.keys(scope), `return ${code}`)(...Object.values(scope));
  for (const call of ["stringify(bytes, offset)", "v5(name, namespaceBytes)"])
    equal(run(readPage("migration.md").split(`| \`${call}\``)[1].split("`")[1]), run(call));

  const texts = [uuid.v5.DNS.toUpperCase(), ` ${text.EMPTY}`, SAMPLE.rfc, undefined];
  deepEqual(texts.map(text.isDashed), texts.map(uuid.validate));
  const com = "00000000-0000-0000-c000-000000000046";
  deepEqual([text.isDashed(com), uuid.validate(com)], [true, false]);

  const yearOf = (guid) => kit.timestampOf(guid).getUTCFullYear();
  const msecs = Date.UTC(2001, 5);
  for (const version of ["v1", "v6"]) {
    equal(yearOf(uuid[version]({ msecs })), 2001);
    notEqual(yearOf(kit[`guid${version.toUpperCase()}`]({ msecs })), 2001);
    equal(yearOf(kit.createGenerator({ now: () => msecs })[version]()), 2001);
  }
});

test("React's useState takes any string only if it is told to", () => {
  compile(
    "state.mts",
    `import { useState } from "react";
    import { guidV4 } from "guidkit/text";
    declare const text: string;
    useState<string>(guidV4())[1](text);
    // @ts-expect-error
    useState(guidV4())[1](text);`,
  );
});

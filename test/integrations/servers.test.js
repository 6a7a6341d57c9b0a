// Ids go into real servers and come back. The server's own text of each id is the judge.
import { deepEqual, equal, match, rejects } from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { test } from "node:test";
import { promisify } from "node:util";
import { blocksOf } from "../support/examples.js";
import { SAMPLE } from "../support/known-values.js";
import { skipWithout, succeed } from "../support/project.js";
import { formatHex, swapHex } from "../support/reference.js";
import { id, kit, load, project, readPage, runExampleOf, TEXTS } from "./installed.js";
import { PROGRAMS, SUFFIX, startMariadb, startOpenLdap, startPostgres } from "./servers.js";

const GUIDS = TEXTS.map(kit.Guid.parse);
const SCRAMBLED = formatHex(SAMPLE.windows, "D");
const needs = (name) => ({ skip: skipWithout(name, PROGRAMS[name]) });

const COMMAND = join(project, "node_modules/guidkit/dist/cli.js");
const convertHex = (input, ...flags) =>
  `${execFileSync(process.execPath, [COMMAND, "convert", "--from", "hex", ...flags], { input })}`;

test("PostgreSQL, through pg", needs("postgres"), async (context) => {
  const client = await startPostgres(context, (await load("pg")).default);
  const column = async (text, ...values) =>
    (await client.query({ text, values, rowMode: "array" })).rows.flat();

  for (const type of ["uuid", "text"]) {
    await context.test(`a ${type} column`, async () => {
      const table = `${type}_ids`;
      await client.query(`CREATE TABLE ${table} (id ${type} PRIMARY KEY, place int)`);
      for (const [place, guid] of GUIDS.entries())
        await client.query(`INSERT INTO ${table} VALUES ($1, $2)`, [guid, place]);
      deepEqual(await column(`SELECT id::text FROM ${table} ORDER BY place`), TEXTS);
      const read = await column(`SELECT id FROM ${table} WHERE id = ANY($1) ORDER BY place`, GUIDS);
      deepEqual(read.map(kit.Guid.parse), GUIDS);
      for (const [place, guid] of GUIDS.entries())
        deepEqual(await column(`SELECT place FROM ${table} WHERE id = $1`, guid), [place]);
    });
  }

  await context.test("a uuid sorts as Guid.compare does", async () => {
    const sorted = GUIDS.toReversed().sort(kit.Guid.compare).map(String);
    deepEqual(await column("SELECT id::text FROM uuid_ids ORDER BY uuid_ids.id"), sorted);
  });

  await context.test("bytes are in RFC order", async () => {
    deepEqual(await column("SELECT $1::uuid::text", Buffer.from(id.toBytes("rfc"))), [SAMPLE.text]);
    deepEqual(await column("SELECT $1::uuid::text", id.toBytes()), [SCRAMBLED]);
  });

  await context.test("a bytea column keeps either order, and convert reads its COPY", async () => {
    await client.query("CREATE TABLE blobs (id bytea, byte_order text)");
    for (const order of ["rfc", "windows"]) {
      const bytes = Buffer.from(id.toBytes(order));
      await client.query("INSERT INTO blobs VALUES ($1, $2)", [bytes, order]);
      const query = `SELECT id FROM blobs WHERE byte_order = '${order}'`;
      deepEqual(await column(query), [Buffer.from(SAMPLE[order], "hex")]);
      const login = ["-X", "-h", client.host, "-p", "5432", "-U", "test", "postgres"];
      const dump = succeed(project, "psql", [...login, "-c", `COPY (${query}) TO STDOUT`]);
      equal(dump, `\\\\x${SAMPLE[order]}\n`);
      equal(convertHex(dump, "--order", order), `${SAMPLE.text}\n`);
    }
  });

  await context.test("jsonb needs JSON.stringify", async () => {
    await rejects(column("SELECT $1::jsonb", id), /invalid input syntax for type json/);
    deepEqual(await column("SELECT $1::jsonb #>> '{}'", JSON.stringify(id)), [SAMPLE.text]);
    deepEqual(await column("SELECT $1::jsonb ->> 'id'", { id }), [SAMPLE.text]);
  });

  await context.test("the upgrade step fixes quoted ids, and no other text", async () => {
    const withoutHook = { toJSON: () => id.toJSON() };
    await client.query("CREATE TABLE notes (id text)");
    await client.query("INSERT INTO notes VALUES ($1), ($2)", [withoutHook, '"other"']);
    deepEqual(await column("SELECT id FROM notes WHERE id = $1", id), []);
    await client.query(blocksOf(readPage("../CHANGELOG.md"), "sql")[0]);
    deepEqual(await column("SELECT id FROM notes ORDER BY length(id)"), ['"other"', SAMPLE.text]);
  });

  await context.test("the example", () => runExampleOf("postgres", client));
});

test("MariaDB", needs("mariadbd"), async (context) => {
  const { client, settings } = await startMariadb(context, await load("mysql2/promise"));
  const older = (await load("mysql")).default.createConnection(settings);
  const queries = {
    mysql2: async (sql, values) => (await client.query(sql, values))[0],
    mysql: promisify(older.query).bind(older),
  };

  for (const [name, query] of Object.entries(queries)) {
    for (const [type, texts] of [
      ["uuid", TEXTS.filter((text) => text[14] < "8" || text[19] > "8")],
      ["char(36)", TEXTS],
    ]) {
      const guids = texts.map(kit.Guid.parse);
      await context.test(`a ${type} column, through ${name}`, async () => {
        const column = async (sql, ...values) => (await query(sql, values)).flatMap(Object.values);
        await query(`CREATE OR REPLACE TABLE ids (id ${type} PRIMARY KEY, place int)`);
        await query("INSERT INTO ids VALUES ?", [guids.map((guid, place) => [guid, place])]);
        deepEqual(await column("SELECT CAST(id AS char) FROM ids ORDER BY place"), texts);
        const read = await column("SELECT id FROM ids WHERE id IN (?) ORDER BY place", guids);
        deepEqual(read.map(kit.Guid.parse), guids);
        for (const [place, guid] of guids.entries())
          deepEqual(await column("SELECT place FROM ids WHERE id = ?", guid), [place]);
      });
    }
  }
  await promisify(older.end).call(older);

  await context.test("its uuid type refuses some GUIDs that are not RFC UUIDs", async () => {
    await client.query("CREATE TABLE strict (id uuid)");
    const guid = kit.Guid.parse("00000000-0000-f000-7f00-000000000000");
    await rejects(client.query("INSERT INTO strict VALUES (?)", [guid]), /Incorrect uuid value/);
  });

  await context.test("execute needs the text", async () => {
    const find = async (key) => (await client.execute("SELECT id FROM ids WHERE id = ?", [key]))[0];
    deepEqual(await find(GUIDS[1]), []);
    deepEqual(await find(GUIDS[1].toString()), [{ id: TEXTS[1] }]);
  });

  await context.test("bytes are in RFC order", async () => {
    const textOf = async (bytes) =>
      (await queries.mysql2("SELECT CAST(? AS uuid) AS id", [Buffer.from(bytes)]))[0].id;
    deepEqual(
      [await textOf(id.toBytes("rfc")), await textOf(id.toBytes())],
      [SAMPLE.text, SCRAMBLED],
    );
  });

  await context.test("the client's 0x… needs --order rfc", () => {
    const flags = ["--no-defaults", "--binary-as-hex", "-NB", "-S", settings.socketPath, "-uroot"];
    const query = `SELECT CAST(CAST('${SAMPLE.text}' AS uuid) AS binary(16))`;
    const dump = succeed(project, "mariadb", [...flags, "-e", query]);
    equal(convertHex(dump, "--order", "rfc"), `${SAMPLE.text}\n`);
    equal(convertHex(dump), `${SCRAMBLED}\n`);
  });

  await context.test("mysql2 3.15 needs a Buffer, and stores a Uint8Array as text", async () => {
    const connection = await (await load("mysql2-older/promise")).createConnection(settings);
    const stored = async (bytes) => {
      await connection.query("CREATE OR REPLACE TABLE blobs (id varbinary(200))");
      await connection.query("INSERT INTO blobs SET ?", [{ id: bytes }]);
      return (await connection.query("SELECT id FROM blobs"))[0][0].id;
    };
    try {
      equal((await stored(Buffer.from(id.toBytes("rfc")))).toString("hex"), SAMPLE.rfc);
      match(`${await stored(id.toBytes("rfc"))}`, /^0,17,34,51,/);
    } finally {
      await connection.end();
    }
  });

  await context.test("the example", () => runExampleOf("mariadb", client));
});

test("OpenLDAP, through ldapts", needs("slapd"), async (context) => {
  const ldapts = await load("ldapts");
  const { client, url } = await startOpenLdap(context, ldapts);
  const nameOf = (guid) => `cn=${guid},${SUFFIX}`;
  for (const guid of [...GUIDS, id]) {
    await client.add(nameOf(guid), [
      new ldapts.Attribute({ type: "objectClass", values: ["device", "extensibleObject"] }),
      new ldapts.Attribute({ type: "objectGUID", values: [Buffer.from(guid.toBytes())] }),
    ]);
  }
  const filterText = (guid) => `(objectGUID=${kit.toLdapFilter(guid)})`;

  await context.test("an EqualityFilter finds each id, and reads it back", async () => {
    for (const guid of GUIDS) {
      const value = Buffer.from(guid.toBytes());
      const { searchEntries } = await client.search(SUFFIX, {
        filter: new ldapts.EqualityFilter({ attribute: "objectGUID", value }),
        explicitBufferAttributes: ["objectGUID"],
      });
      const found = searchEntries.map(({ dn, objectGUID }) => [dn, kit.Guid.fromBytes(objectGUID)]);
      deepEqual(found, [[nameOf(guid), guid]]);
    }
  });

  await context.test("ldapsearch finds each id by toLdapFilter, in Windows order", () => {
    for (const text of TEXTS) {
      const flags = ["-xLLL", "-o", "ldif-wrap=no", "-H", url, "-b", SUFFIX];
      const ldif = succeed(project, "ldapsearch", [...flags, filterText(text), "objectGUID"]);
      const [, name, colons, value] = ldif.match(/^dn: (.*)\nobjectGUID(::?) (.*)\n\n$/);
      const hex = Buffer.from(value, colons === "::" ? "base64" : "latin1").toString("hex");
      deepEqual([name, formatHex(swapHex(hex), "D")], [nameOf(text), text]);
    }
  });

  await context.test("ldapts finds nothing by toLdapFilter", async () => {
    equal((await client.search(SUFFIX, { filter: filterText(id) })).searchEntries.length, 0);
  });

  await context.test("the recipe", () => runExampleOf("directory", client));
});

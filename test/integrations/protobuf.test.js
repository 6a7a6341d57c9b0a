// The recipe for protobuf-net, with real protobufjs at one end and real protobuf-net at the other.
import { deepEqual, equal, throws } from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import { buildDotnet, dotnetVersion } from "../support/dotnet.js";
import { blocksOf, runExample } from "../support/examples.js";
import { SAMPLE } from "../support/known-values.js";
import { skipWithout } from "../support/project.js";
import { formatHex, hexOf } from "../support/reference.js";
import { id, load, project, readPage, TEXTS } from "./installed.js";

const page = readPage("recipes.md");
const [SCHEMA] = blocksOf(page, "proto");
const recipe = {};
const code = blocksOf(page, "js").find((block) => block.includes("toBclGuid"));
const keep = "Object.assign(recipe, { toBclGuid, fromBclGuid, readNullable });";
await runExample(code + keep, { load, recipe });
const { toBclGuid, fromBclGuid, readNullable } = recipe;

function inBundle(name) {
  const stdin = { contents: `keep(require("${name}"));`, resolveDir: project };
  const [{ text }] = buildSync({ stdin, bundle: true, write: false }).outputFiles;
  const kept = [];
  new Function("keep", text)((library) => kept.push(library));
  return kept[0];
}

function inScriptTag() {
  const script = readFileSync(join(project, "node_modules/protobufjs/dist/protobuf.min.js"));
  return runInNewContext(`var window = this; ${script}; protobuf`, { TextDecoder, TextEncoder });
}

const protobuf = (await load("protobufjs")).default;
const WITHOUT_LONG = {
  "7.4 in a bundle": inBundle("protobufjs-older"),
  "8 in a script tag": inScriptTag(),
};
const LIBRARIES = {
  "8 in Node": protobuf,
  "8 in a bundle": inBundle("protobufjs"),
  ...WITHOUT_LONG,
};

const orderOf = (library, schema = SCHEMA) => library.parse(schema).root.lookupType("Order");
const withField = (field) =>
  orderOf(protobuf, `syntax = "proto3"; message Order { ${field} = 1; }`);
const encoded = (type, message) => hexOf(type.encode(message).finish());
const decoded = (type, hex) => type.decode([...Buffer.from(hex, "hex")]);

const EMPTY = formatHex("0".repeat(32), "D");
const HALF_EMPTY = ["padStart", "padEnd"].map((pad) =>
  formatHex("f".repeat(16)[pad](32, "0"), "D"),
);
/** Each is sent as the `Guid?` of an order, and also as its `Guid`, where `null` is the empty GUID. */
const VALUES = [null, ...TEXTS, ...HALF_EMPTY];
const EXPECTED = VALUES.map((text) => `${text ?? EMPTY},${text}`);

const skip = skipWithout("The .NET 10 SDK", dotnetVersion());
test("protobufjs and protobuf-net", { skip }, async (context) => {
  const run = buildDotnet(fileURLToPath(new URL("protobuf-net/Peer.csproj", import.meta.url)));

  /** Returns the columns of .NET's output. */
  function exchange(Order) {
    const lines = VALUES.map((text) => {
      const order = { id: toBclGuid(text ?? EMPTY), ...(text && { parentId: toBclGuid(text) }) };
      return `${text} ${encoded(Order, order)}\n`;
    });
    const answers = run(lines.join("")).split(/\r?\n/, VALUES.length);
    return [0, 1, 2, 3].map((column) => answers.map((line) => line.split(" ")[column]));
  }

  const proto2 = SCHEMA.replace("proto3", "proto2").replace("bytes id", "optional bytes id");
  for (const [name, library] of Object.entries(LIBRARIES)) {
    for (const [syntax, schema] of Object.entries({ proto3: SCHEMA, proto2 })) {
      await context.test(`each id goes both ways with protobufjs ${name}, in ${syntax}`, () => {
        const Order = orderOf(library, schema);
        const [received, sent] = exchange(Order);
        const read = (order) => `${fromBclGuid(order.id)},${readNullable(order, "parentId")}`;
        deepEqual([received, sent.map((hex) => read(decoded(Order, hex)))], [EXPECTED, EXPECTED]);
      });
    }
  }

  await context.test("a property with another name arrives as the empty GUID, or as null", () => {
    const Order = orderOf(protobuf, SCHEMA.replace(" id", " Id").replace("parentId", "ParentId"));
    deepEqual(new Set(exchange(Order)[0]), new Set([`${EMPTY},null`]));
  });

  await context.test("level 300 sends text or RFC order, and nothing for the empty GUID", () => {
    const [, , text300, bytes300] = exchange(orderOf(protobuf));
    const texts = VALUES.map((text) => (text && text !== EMPTY ? text : ""));
    deepEqual(
      text300.map((hex) => decoded(withField("string id"), hex).id),
      texts,
    );
    deepEqual(
      bytes300.map((hex) => hexOf(decoded(withField("bytes id"), hex).id)),
      texts.map((text) => text.replaceAll("-", "")),
    );
  });
});

for (const [name, library] of Object.entries(WITHOUT_LONG)) {
  test(`protobufjs ${name} has no \`long\`, and rounds a 64-bit number`, () => {
    const Order = orderOf(library, 'syntax = "proto3"; message Order { fixed64 lo = 1; }');
    const sent = Buffer.from(encoded(Order, { lo: "7383445245961249331" }), "hex");
    equal(sent.readBigUInt64LE(1), BigInt(Number("7383445245961249331")));
  });
}

test("the recipe refuses anything but its layout", () => {
  const field = toBclGuid(id);
  const wrongBytes = [field.slice(0, 9), field.slice(1), [...field, 0], id.toBytes()];
  const wrongTags = [field.with(0, 17), field.with(9, 9)];
  const wrongTypes = [
    undefined,
    null,
    "",
    Buffer.from(field).toString("base64"),
    { id: field },
    id,
  ];
  for (const value of [...wrongBytes, ...wrongTags, ...wrongTypes])
    throws(() => fromBclGuid(value), /Not a bcl\.Guid/);
  throws(() => readNullable({ parentId: "" }, "parentId"), /Not a bcl\.Guid/);
  for (const value of [undefined, null, "", field]) throws(() => toBclGuid(value), /expected/);
});

test("in a bytes field, protobufjs writes a Guid as no bytes", () => {
  const Order = withField("bytes id");
  const sent = (value) => hexOf(decoded(Order, encoded(Order, { id: value })).id);
  deepEqual([sent(id), sent(id.toBytes("rfc"))], ["", SAMPLE.rfc]);
});

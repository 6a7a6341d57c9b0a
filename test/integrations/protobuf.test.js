// The recipe for protobuf-net, with real protobufjs or gRPC at one end and real protobuf-net at the other.
import { deepEqual, equal, throws } from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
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
const keep = "Object.assign(recipe, { toBclGuid, fromBclGuid, toMessage, fromMessage });";
await runExample(code + keep, { load, recipe });
const { toBclGuid, fromBclGuid, toMessage, fromMessage } = recipe;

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

const orderOf = (library, schema, settings) =>
  library.parse(schema, settings).root.lookupType("Order");
const withField = (field) =>
  orderOf(protobuf, `syntax = "proto3"; message Order { ${field} = 1; }`);
const encoded = (type, message) => hexOf(type.encode(message).finish());
const decoded = (type, hex) => type.decode([...Buffer.from(hex, "hex")]);

const EMPTY = formatHex("0".repeat(32), "D");
const HALF_EMPTY = ["padStart", "padEnd"].map((pad) =>
  formatHex("f".repeat(16)[pad](32, "0"), "D"),
);
const VALUES = [null, ...TEXTS, ...HALF_EMPTY];
/** The orders that Program.cs makes from the same values. */
const ORDERS = VALUES.map((text) => ({
  id: text ?? EMPTY,
  parentId: text,
  itemIds: text ? [text, EMPTY, text] : [],
}));
const summaryOf = ({ id, parentId, itemIds }) => `${id},${parentId},${itemIds}`;
const EXPECTED = ORDERS.map(summaryOf);

const SCHEMAS = {
  proto3: SCHEMA,
  proto2: SCHEMA.replace("proto3", "proto2").replace("bytes id", "optional bytes id"),
};
const SETTINGS = [false, true].flatMap((defaults) =>
  [false, true].map((keepCase) => ({ defaults, keepCase })),
);
const { loadSync } = await load("@grpc/proto-loader");

/** Each way in which a program may send and receive an order, as `[name, send, receive]`. */
function* codecsFor(schema, settings) {
  for (const [name, library] of Object.entries(LIBRARIES)) {
    const Order = orderOf(library, schema, settings);
    const send = (message) => encoded(Order, message);
    const receive = (hex) => decoded(Order, hex);
    yield [`protobufjs ${name}`, send, receive];
    yield [
      `protobufjs ${name}, with toObject`,
      send,
      (hex) => Order.toObject(receive(hex), settings),
    ];
  }
  const path = join(project, "order.proto");
  writeFileSync(path, `${schema} service Orders { rpc Echo(Order) returns (Order); }`);
  const { requestSerialize, responseDeserialize } = loadSync(path, settings).Orders.Echo;
  const receive = (hex) => responseDeserialize(Buffer.from(hex, "hex"));
  yield ["@grpc/proto-loader", (message) => hexOf(requestSerialize(message)), receive];
}

const skip = skipWithout("The .NET 10 SDK", dotnetVersion());
test("protobufjs and protobuf-net", { skip }, async (context) => {
  const run = buildDotnet(fileURLToPath(new URL("protobuf-net/Peer.csproj", import.meta.url)));

  /** Returns the columns of .NET's output. */
  function exchange(send) {
    const lines = ORDERS.map((order) => `${order.parentId} ${send(toMessage(order))}\n`);
    const answers = run(lines.join("")).split(/\r?\n/, VALUES.length);
    return [0, 1, 2, 3, 4].map((column) => answers.map((line) => line.split(" ")[column]));
  }

  for (const [syntax, schema] of Object.entries(SCHEMAS)) {
    for (const settings of SETTINGS) {
      for (const [name, send, receive] of codecsFor(schema, settings)) {
        await context.test(
          `each id goes both ways: ${name}, ${syntax}, ${JSON.stringify(settings)}`,
          () => {
            const [received, sent] = exchange(send);
            const read = sent.map((hex) => summaryOf(fromMessage(receive(hex))));
            deepEqual({ received, read }, { received: EXPECTED, read: EXPECTED });
          },
        );
      }
    }
  }

  await context.test("a name that does not match loses the id, as the manual warns", () => {
    const schema = SCHEMA.replace("parentId", "parent_id");
    const Order = orderOf(protobuf, schema, { keepCase: true });
    const [received] = exchange((message) => encoded(Order, message));
    deepEqual(
      received,
      ORDERS.map((order) => summaryOf({ ...order, parentId: null })),
    );
  });

  await context.test("DataFormat.Group makes the recipe read the empty GUID", () => {
    const grouped = exchange(() => "")[4];
    const read = grouped.map((hex) => `${fromMessage(decoded(orderOf(protobuf, SCHEMA), hex)).id}`);
    deepEqual(new Set(read), new Set([EMPTY]));
  });

  await context.test("level 300 sends text or RFC order, and nothing for the empty GUID", () => {
    const [, , text300, bytes300] = exchange(() => "");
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
  const wrongTypes = ["", Buffer.from(field).toString("base64"), { id: field }, id];
  for (const value of [...wrongBytes, ...wrongTags, ...wrongTypes])
    throws(() => fromBclGuid(value), /Not a bcl\.Guid/);
  for (const parentId of [field, [""], [id]])
    throws(() => fromMessage({ parentId }), /Not a bcl\.Guid/);
  throws(() => toMessage({ id, itemIds: [] }), /expected/);
  for (const value of [undefined, null, "", field]) throws(() => toBclGuid(value), /expected/);
});

test("the recipe reads the null that ts-proto can give for a field that was not sent", () => {
  equal(summaryOf(fromMessage({ id: null })), `${EMPTY},null,`);
});

test("in a bytes field, protobufjs writes a Guid as no bytes", () => {
  const Order = withField("bytes id");
  const sent = (value) => hexOf(decoded(Order, encoded(Order, { id: value })).id);
  deepEqual([sent(id), sent(id.toBytes("rfc"))], ["", SAMPLE.rfc]);
});

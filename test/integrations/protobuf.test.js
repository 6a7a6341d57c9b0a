// The recipe for protobuf-net, with real protobufjs at one end and real protobuf-net at the other.
import { deepEqual, equal, notEqual, throws } from "node:assert/strict";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { buildDotnet, dotnetVersion } from "../support/dotnet.js";
import { blocksOf, runExample } from "../support/examples.js";
import { SAMPLE } from "../support/known-values.js";
import { skipWithout } from "../support/project.js";
import { formatHex, hexOf } from "../support/reference.js";
import { id, kit, load, project, readPage, TEXTS } from "./installed.js";

const SCHEMA = `syntax = "proto3";
  message BclGuid { fixed64 lo = 1; fixed64 hi = 2; }
  message Message { BclGuid id = 1; }
  message Text { string id = 1; }
  message Bytes { bytes id = 1; }`;

const typesOf = (protobuf) => protobuf.parse(SCHEMA).root;
const { Message, Text, Bytes } = typesOf((await load("protobufjs")).default);
const encoded = (type, message) => hexOf(type.encode(message).finish());
const decoded = (type, hex) => type.decode(Buffer.from(hex, "hex"));

const recipe = {};
const code = blocksOf(readPage("recipes.md"), "js").find((block) => block.includes("toBclGuid"));
await runExample(`${code} Object.assign(recipe, { toBclGuid, fromBclGuid });`, { load, recipe });
const { toBclGuid, fromBclGuid } = recipe;

const skip = skipWithout("The .NET 10 SDK", dotnetVersion());
test("protobufjs and protobuf-net", { skip }, async (context) => {
  const halfEmpty = ["f".repeat(16).padStart(32, "0"), "f".repeat(16).padEnd(32, "0")];
  const texts = [...TEXTS, ...halfEmpty.map((hex) => formatHex(hex, "D"))];
  const run = buildDotnet(fileURLToPath(new URL("protobuf-net/Peer.csproj", import.meta.url)));
  const lineOf = (text) => `${text} ${encoded(Message, { id: toBclGuid(kit.Guid.parse(text)) })}\n`;
  const lines = run(texts.map(lineOf).join("")).split(/\r?\n/, texts.length);
  const [received, bcl, text300, bytes300] = [0, 1, 2, 3].map((column) =>
    lines.map((line) => line.split(" ")[column]),
  );

  await context.test(".NET receives each id", () => deepEqual(received, texts));

  await context.test("each id comes back, from decode and from toObject", () => {
    const messages = bcl.map((hex) => decoded(Message, hex));
    const objects = messages.map((message) => Message.toObject(message, { longs: String }));
    for (const list of [messages, objects])
      deepEqual(
        list.map((each) => `${fromBclGuid(each.id)}`),
        texts,
      );
  });

  await context.test("protobuf-net leaves out an empty GUID", () => {
    equal(decoded(Message, bcl[texts.indexOf(`${kit.Guid.EMPTY}`)]).id, null);
  });

  await context.test("level 300 sends text or RFC order, and nothing for the empty GUID", () => {
    const [empty, ...others] = texts;
    equal(empty, `${kit.Guid.EMPTY}`);
    deepEqual(
      text300.map((hex) => decoded(Text, hex).id),
      ["", ...others],
    );
    deepEqual(
      bytes300.map((hex) => hexOf(decoded(Bytes, hex).id)),
      ["", ...others.map((text) => text.replaceAll("-", ""))],
    );
  });
});

test("the recipe refuses halves that have become numbers", () => {
  const message = decoded(Message, encoded(Message, { id: toBclGuid(id) }));
  throws(() => fromBclGuid(Message.toObject(message, { longs: Number }).id), /lost digits/);
});

test("protobufjs writes a bigint as zero, and a Guid as no bytes", () => {
  const { lo, hi } = toBclGuid(id);
  const bigints = encoded(Message, { id: { lo: BigInt(lo), hi: BigInt(hi) } });
  deepEqual(fromBclGuid(decoded(Message, bigints).id), kit.Guid.EMPTY);
  const sent = (value) => hexOf(decoded(Bytes, encoded(Bytes, { id: value })).id);
  deepEqual([sent(id), sent(id.toBytes("rfc"))], ["", SAMPLE.rfc]);
  equal(decoded(Text, encoded(Text, { id: id.toString() })).id, SAMPLE.text);
});

test("in a bundle, protobufjs 7.4 changes the id, and version 8 does not", () => {
  const inBundle = (name) => {
    const stdin = { contents: `keep(require("${name}"));`, resolveDir: project };
    const [{ text }] = buildSync({ stdin, bundle: true, write: false }).outputFiles;
    let types;
    new Function("keep", text)((protobuf) => {
      types = typesOf(protobuf);
    });
    const hex = encoded(types.Message, { id: toBclGuid(id) });
    return `${fromBclGuid(decoded(Message, hex).id)}`;
  };
  notEqual(inBundle("protobufjs-older"), SAMPLE.text);
  equal(inBundle("protobufjs"), SAMPLE.text);
});

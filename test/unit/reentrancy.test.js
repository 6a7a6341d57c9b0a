// Code of the caller's or the runtime's may run in the middle of a call, and may itself use guidkit.
import { createHash } from "node:crypto";
import { afterEach, expect, test } from "vitest";
import { SAMPLE } from "../support/known-values.js";
import { seededRandom } from "../support/random.js";
import { importInRuntime, restoreRuntime } from "../support/runtime-imitation.js";

afterEach(restoreRuntime);

const random = seededRandom("reentrancy");
const DATA = random.bytes(20_000);
const NOISE = random.bytes(20_000);

/** Uses every part of guidkit. Each argument goes through `pass`, which may set a trap in it. */
async function useEverything(kit, data, pass) {
  const { Guid } = kit;
  const guid = pass(Guid.read(data, 0));
  const hex = Buffer.from(data).toString("hex");
  const bytes = (size) => pass(data.slice(0, size));
  const upper = pass({ upper: true });
  const filled = (size, write) => {
    const target = pass(new Uint8Array(size));
    write(target);
    return Buffer.from(target).toString("hex");
  };
  const digest = (message) => new Uint8Array(createHash("sha1").update(message).digest());
  const hash = pass((message) => pass(digest(message)));
  const generator = kit.createGenerator(
    pass({ now: pass(() => 5), random: pass((target) => target.set(data.subarray(0, 16))) }),
  );
  const list = kit.formatGuids(bytes(16_000), pass({ format: "B", upper: true }));
  const names = ["short", hex.slice(0, 100), hex, `${hex}é`, bytes(20), bytes(20_000)];
  const results = [
    [..."NDBPX"].map((format) => [
      guid.toString(format, upper),
      filled(68, (target) => guid.formatInto(target, 0, format, upper)),
      Guid.parseUtf8(pass(new Uint8Array(Buffer.from(guid.toString(format))))),
    ]),
    [guid.toFields(), guid.hashCode(), filled(16, (target) => guid.write(target))],
    [Guid.from(guid), Guid.from(pass({ ...guid })), Guid.fromFields(1, 2, 3, bytes(8))],
    [
      Guid.fromBytes(bytes(16)),
      Guid.fromBytes(pass([...data.subarray(0, 16)])),
      kit.guidV8(bytes(16)),
    ],
    [Guid.compare(guid, SAMPLE.text), kit.compareSqlServer(guid, SAMPLE.text), guid.equals(guid)],
    [kit.toBase64, kit.toBase64Url, kit.toLdapFilter, kit.toUrn].map((write) => write(guid)),
    [5, 16, 32, 40, 100, 20_000].map((size) => [
      kit.encodeHex(bytes(size)),
      kit.encodeHex(bytes(size), upper),
      filled(2 * size, (target) => kit.encodeHexInto(bytes(size), target, 0, upper)),
      [hex.slice(0, 2 * size), pass(new Uint8Array(Buffer.from(hex.slice(0, 2 * size))))].map(
        (text) => [kit.decodeHex(text), filled(size, (target) => kit.decodeHexInto(text, target))],
      ),
      [kit.md5(bytes(size)), kit.sha1(bytes(size))],
    ]),
    [list, kit.parseGuids(pass(list.slice())), kit.parseGuids(Buffer.from(list).toString())],
    [...kit.findGuids(pass(list.slice()), pass({ bareDigits: true }))],
    names.map((name) => [
      kit.guidV3(guid, name),
      kit.guidV5(guid, name, pass({ encoding: "utf-8" })),
      kit.nameBased({ version: 5, hash })(guid, name),
      kit.guidFromHash(hash, name),
      kit.guidFromJavaName(name),
    ]),
    Object.values(generator).map((generate) => [generate(), generate()]),
    [kit.v1ToV6(pass(generator.v1())), kit.timestampOf(pass(generator.v7()))],
    new kit.GuidMap(pass([pass([guid, 1])])).get(guid),
  ];
  const later = await kit.nameBasedAsync({ version: 5, hash })(guid, hex);
  // Plain data in short lines lets a failure show what differed.
  const json = JSON.stringify([results, later], (_, value) =>
    value instanceof Uint8Array ? Buffer.from(value).toString("hex") : value,
  );
  return JSON.parse(json, (_, value) =>
    typeof value === "string" && value.length > 80 ? value.match(/.{1,80}/gs) : value,
  );
}

/** Overwrites whatever a call might have left in guidkit's working memory. */
function meddle(kit) {
  const hex = kit.encodeHex(NOISE.subarray(0, 200));
  const guid = kit.guidV5(kit.guidV4(), hex);
  for (const format of "NDBPX") kit.Guid.parse(guid.toString(format));
  for (const size of [16, 200]) {
    kit.decodeHexInto(hex.slice(0, 2 * size), new Uint8Array(size));
    kit.encodeHexInto(NOISE.subarray(0, size), new Uint8Array(2 * size), 0, { upper: true });
  }
  const list = kit.formatGuids(NOISE.subarray(0, 160));
  kit.parseGuids(list);
  kit.findGuids(list).next();
}

/** A value that calls `trap` around each call of it, each read of it, and each of its methods. */
function trapped(value, trap) {
  const around = (work) => {
    trap();
    const result = work();
    trap();
    return result;
  };
  if (typeof value === "function") {
    return function (...args) {
      return around(() => value.apply(this, args));
    };
  }
  if (!(value instanceof Uint8Array)) {
    return new Proxy(value, { get: (target, key) => around(() => target[key]) });
  }
  const { length, buffer, set, subarray } = value;
  return Object.defineProperties(value, {
    length: { get: () => around(() => length) },
    buffer: { get: () => around(() => buffer) },
    set: { value: trapped(set, trap) },
    subarray: { value: trapped(subarray, trap) },
  });
}

test.each(["Node.js/26", "Bun/1", "Chrome/156"])(
  "an id made inside any callback, getter or runtime function changes no result, in %s",
  async (userAgent) => {
    const expected = await useEverything(
      await importInRuntime({ userAgent }),
      DATA,
      (value) => value,
    );
    let isMeddling = false;
    let count = 0;
    function trap() {
      if (isMeddling) return;
      isMeddling = true;
      meddle(kit);
      isMeddling = false;
      count++;
    }
    const pass = (value) => trapped(value, trap);
    const kit = await importInRuntime({ userAgent, wrap: pass });
    expect(await useEverything(kit, DATA, pass)).toEqual(expected);
    expect(count).toBeGreaterThan(1000);
  },
);

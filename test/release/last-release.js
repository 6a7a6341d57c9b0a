// After a release, put its commit here and empty the corrections.

export const COMMIT = "cea766b";

const NUMBERS = "0x00112233, 0x4455, 0x6677, 0x88, 0x99, 0xaa, 0xbb, 0xcc, 0xdd, 0xee, 0xff";
const idsIn = (kit, text) => Array.from(kit.findGuids(text), ({ guid }) => `${guid}`).join();

/**
 * The results that the last release got wrong. Each `probe` is called with a copy of guidkit. It
 * must give `right` in the working tree, and something else in the release.
 *
 * @type {{ name: string, probe: (kit: object) => unknown, right: unknown }[]}
 */
export const CORRECTIONS = [
  {
    name: "a view of detached memory is refused, and not read as empty",
    probe(kit) {
      const bytes = new Uint8Array(16);
      structuredClone(bytes.buffer, { transfer: [bytes.buffer] });
      return kit.encodeHex(bytes);
    },
    right: { error: "TypeError", name: "TypeError", index: undefined, line: undefined },
  },
  {
    name: "encodeHexInto sees that two SharedArrayBuffer objects may hold the same memory",
    probe(kit) {
      const memory = new SharedArrayBuffer(20_000);
      const target = new Uint8Array(structuredClone(memory));
      kit.encodeHexInto(new Uint8Array(memory, 0, 10_000).fill(0xab), target);
      return Buffer.from(target).toString() === "ab".repeat(10_000);
    },
    right: true,
  },
  {
    name: "a system clock with a fraction of a millisecond is rounded down",
    probe(kit) {
      // The copy's own Function constructor reaches the clock of its realm.
      kit.guidV7.constructor("Date.now = () => 1000.5")();
      return kit.timestampOf(kit.guidV7());
    },
    right: 1000,
  },
  {
    name: "three numbers and eight bytes in braces are found without the outer braces",
    probe: (kit) => idsIn(kit, NUMBERS.replace(/0x88.*/, "{$&}")),
    right: "00112233-4455-6677-8899-aabbccddeeff",
  },
  {
    name: "a list whose last number is part of an expression is not returned from a table in C",
    probe: (kit) => idsIn(kit, `ID (${NUMBERS} + port),\n{ "tray", ${NUMBERS} | TRAY },`),
    right: "",
  },
];

// After a release, put its commit here and empty the corrections.

export const COMMIT = "d15b147";

const NUMBERS = "0x00112233, 0x4455, 0x6677, 0x88, 0x99, 0xaa, 0xbb, 0xcc, 0xdd, 0xee, 0xff";
const ID = "00112233-4455-6677-8899-aabbccddeeff";

/**
 * The results that the last release got wrong. Each `probe` is called with a copy of guidkit. It
 * must give `right` in the working tree, and something else in the release. If a correction stops
 * the finder from returning an id, `covers` must recognize the texts in which it may do so.
 *
 * @type {{
 *   name: string,
 *   probe: (kit: object) => unknown,
 *   right: unknown,
 *   covers?: (text: string) => boolean,
 * }[]}
 */
export const CORRECTIONS = [
  {
    name: "a C list inside a JSON string is returned",
    probe: (kit) => `${kit.findGuids(`[{"a":"${NUMBERS} - USB"},{}]`).next().value?.guid}`,
    right: ID,
  },
  {
    name: "a long run of UTF-8 continuation bytes counts as more than one character",
    probe: (kit) => kit.parseGuids(Buffer.concat([Buffer.alloc(20_000, 0x80), Buffer.from(ID)])),
    right: { error: "GuidFormatError", name: "GuidFormatError", index: 4096, line: 1 },
  },
];

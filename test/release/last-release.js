// After a release, put its commit here and empty the corrections.

export const COMMIT = "df78ac1";

/**
 * The results that the last release got wrong. `changelog` must be the first sentence of a new item
 * in CHANGELOG.md. Each `probe` is called with a copy of guidkit. It must give `right` in the
 * working tree, and something else in the release.
 *
 * If a correction stops the finder from returning an id, `covers` must recognize the texts in which
 * it may do so. If it moves the index of an error, `movesIndex` must match that error's message.
 *
 * @type {{
 *   changelog: string,
 *   probe: (kit: object) => unknown,
 *   right: unknown,
 *   covers?: (text: string, released: object) => boolean,
 *   movesIndex?: RegExp,
 * }[]}
 */
export const CORRECTIONS = [
  {
    changelog: "A hex dump that is cut off after 22 characters is no longer mistaken for base64.",
    probe(kit) {
      try {
        return kit.Guid.parse("0x33221100554477668A0A");
      } catch ({ message }) {
        return message.includes("base64");
      }
    },
    right: false,
  },
];

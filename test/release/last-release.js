// After a release, put its commit here and empty the corrections.

export const COMMIT = "64e48ab";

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
export const CORRECTIONS = [];

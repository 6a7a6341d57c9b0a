// After a release, put its commit here and empty the corrections.

export const COMMIT = "e9c9f12";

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
export const CORRECTIONS = [];

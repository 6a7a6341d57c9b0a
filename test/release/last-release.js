// After a release, put its commit here and empty the corrections.

export const COMMIT = "d15b147";

/**
 * The results that the last release got wrong. Each `probe` is called with a copy of guidkit. It
 * must give `right` in the working tree, and something else in the release.
 *
 * @type {{ name: string, probe: (kit: object) => unknown, right: unknown }[]}
 */
export const CORRECTIONS = [];

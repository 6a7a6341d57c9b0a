import { expect, test, vi } from "vitest";
import { inputOf } from "../../../src/cli/input.js";
import { statsOf } from "../../../src/cli/terminal.js";

// Under Stryker, an earlier file may have loaded this module without its spies.
vi.hoisted(() => vi.resetModules());
vi.mock("../../../src/cli/terminal.js", { spy: true });

const file = (dev, ino) => ({ dev, ino, isFile: () => true, isDirectory: () => false });

test.each([
  ["the same inode of one device", file(1n, 7n), file(1n, 7n), true],
  ["the same inode of two devices", file(1n, 7n), file(2n, 7n), false],
  ["files of a system without inodes", file(1n, 0n), file(1n, 0n), false],
])("whether the input is the output, for %s", (_, input, output, isOutput) => {
  statsOf.mockReturnValueOnce(input).mockReturnValueOnce(output);
  expect(inputOf("-", { streams: { stdin: {}, stdout: {} } }).isOutput).toBe(isOutput);
});

// The README says that guidV7 keeps ids in order within a millisecond, and Node's function does not.
import { deepEqual } from "node:assert/strict";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { installInProject, pack, succeed } from "../support/project.js";

const project = installInProject(pack(), {
  "app.mjs": `
    import { randomUUIDv7 } from "node:crypto";
    import { guidV7 } from "guidkit/text";

    const isOrdered = (generate) =>
      Array.from({ length: 10_000 }, () => generate())
        .every((id, index, ids) => index === 0 || ids[index - 1] < id);
    console.log(JSON.stringify({ node: isOrdered(randomUUIDv7), guidkit: isOrdered(guidV7) }));`,
});

for (const major of [24, 26]) {
  const node = fileURLToPath(new URL(`node_modules/node${major}/bin/node`, import.meta.url));

  test(`Node ${major}: a burst of ids is in order from guidV7, but not from randomUUIDv7`, () => {
    deepEqual(JSON.parse(succeed(project, node, ["app.mjs"])), { node: false, guidkit: true });
  });
}

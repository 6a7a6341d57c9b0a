// Nuxt needs a newer Node than 20 and hundreds of packages, so it has its own folder of tools.
import { deepEqual, match } from "node:assert/strict";
import { readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { SAMPLE } from "../support/known-values.js";
import { installInProject, pack, succeed } from "../support/project.js";

const TOOLS = fileURLToPath(new URL("nuxt/node_modules", import.meta.url));

test("a Guid in Nuxt's payload gives status 500, and its string works", () => {
  const project = installInProject(pack(), {
    "nuxt.config.mjs": `export default {
      compatibilityDate: "2026-12-01",
      telemetry: false,
      nitro: { preset: "node-listener" },
    };`,
    "app/app.vue": `<script setup>
      import { Guid } from "guidkit";
      const guid = Guid.parse("${SAMPLE.rfc}");
      const asString = useRequestURL().pathname === "/string";
      const id = useState("id", () => (asString ? guid.toString() : guid));
      </script>
      <template><p>{{ id }}</p></template>`,
    "visit.mjs": `
      import { once } from "node:events";
      import { createServer } from "node:http";
      import { listener } from "./.output/server/index.mjs";

      const server = createServer(listener).listen(0, "127.0.0.1");
      await once(server, "listening");
      for (const path of ["guid", "string"]) {
        const response = await fetch(\`http://127.0.0.1:\${server.address().port}/\${path}\`);
        const hasId = (await response.text()).includes("<p>${SAMPLE.text}</p>");
        console.log("outcome:", path, response.status, hasId);
      }
      process.exit();`,
  });
  for (const name of readdirSync(TOOLS).filter((each) => !each.startsWith(".")))
    symlinkSync(join(TOOLS, name), join(project, "node_modules", name), "junction");
  const node = (...args) =>
    succeed(project, join(TOOLS, "node24/bin/node"), args, { NUXT_TELEMETRY_DISABLED: "1" });
  node(join(TOOLS, "nuxt/bin/nuxt.mjs"), "build");
  const output = node("visit.mjs");
  deepEqual(output.match(/(?<=outcome: ).*/g), ["guid 500 false", "string 200 true"]);
  match(output, /Cannot stringify arbitrary non-POJOs/);
});

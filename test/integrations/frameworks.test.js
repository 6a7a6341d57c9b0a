// What the docs say of front-end frameworks, run against their core packages.
import { deepEqual, equal, match, ok, throws } from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, parse } from "node:path";
import { test } from "node:test";
import { SAMPLE } from "../support/known-values.js";
import { succeed } from "../support/project.js";
import { id, kit, load, project } from "./installed.js";

const text = (await load("guidkit/text")).parse(SAMPLE.rfc);

test("Angular's router makes matrix parameters of a Guid's fields", async () => {
  await load("@angular/compiler");
  const { createUrlTreeFromSnapshot } = await load("@angular/router");
  const route = { url: [], children: [] };
  route.root = route;
  const urlOf = (key) => `${createUrlTreeFromSnapshot(route, ["/orders", key])}`;
  match(urlOf(id), /^\/orders;hex0=/);
  equal(urlOf(text), `/orders/${SAMPLE.text}`);
});

test("TanStack Query's invalidation misses between a Guid and its text", async () => {
  const { QueryClient } = await load("@tanstack/query-core");
  const invalidates = async (stored, given) => {
    const client = new QueryClient();
    client.setQueryData(["order", stored], "data");
    await client.invalidateQueries({ queryKey: ["order", given] });
    return client.getQueryState(["order", stored]).isInvalidated;
  };
  deepEqual(
    await Promise.all([
      invalidates(text, id),
      invalidates(id, text),
      invalidates(SAMPLE.text, text),
    ]),
    [false, false, true],
  );
});

test("Redux Toolkit calls a Guid non-serializable, and its entity adapter drops an upsert", async (context) => {
  const { configureStore, createEntityAdapter, createSlice } = await load("@reduxjs/toolkit");
  const warn = context.mock.method(console, "error", () => {});
  const stateAfter = (key) => {
    const adapter = createEntityAdapter();
    const reducers = { add: adapter.addOne, upsert: adapter.upsertOne };
    const { actions, reducer } = createSlice({
      name: "orders",
      initialState: adapter.getInitialState(),
      reducers,
    });
    const store = configureStore({ reducer });
    store.dispatch(actions.add({ id: key(), isPaid: false }));
    store.dispatch(actions.upsert({ id: key(), isPaid: true }));
    return store.getState().entities[SAMPLE.text].isPaid;
  };
  deepEqual([stateAfter(() => text), warn.mock.callCount()], [true, 0]);
  equal(
    stateAfter(() => kit.Guid.parse(text)),
    false,
  );
  match(warn.mock.calls[0].arguments[0], /non-serializable value/);
});

/** Runs `next build` on an app of one page, and returns the page's HTML. */
function buildNext(name, files) {
  const folder = join(project, name);
  const config = {
    cacheComponents: true,
    // The packages are links, which lead out of the project.
    turbopack: { root: parse(project).root },
  };
  for (const [path, source] of Object.entries({
    "package.json": '{ "private": true }',
    "next.config.js": `module.exports = ${JSON.stringify(config)};`,
    "app/layout.js": "export default ({ children }) => <html><body>{children}</body></html>;",
    ...files,
  })) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), source);
  }
  const env = { NEXT_TELEMETRY_DISABLED: "1", NEXT_IGNORE_INCORRECT_LOCKFILE: "1" };
  succeed(
    folder,
    process.execPath,
    [join(project, "node_modules/next/dist/bin/next"), "build"],
    env,
  );
  return readFileSync(join(folder, ".next/server/app/index.html"), "utf8");
}

test("next build refuses to bake a random id into a page", () => {
  // The first id is made before the render, where it may fill a pool unseen.
  const page = `import { guidV4 } from "guidkit/text";
    guidV4();
    export default function Page() { return <p>{guidV4()}</p>; }`;
  throws(() => buildNext("random", { "app/page.js": page }), /crypto\.getRandomValues\(\)/);
});

test("in Next.js, a Guid that a server passes to a client arrives as a string", () => {
  const html = buildNext("props", {
    "app/client.js": `"use client";
      export default function Client({ id }) { return <p>{\`\${typeof id} \${id}\`}</p>; }`,
    "app/page.js": `import { Guid } from "guidkit";
      import Client from "./client.js";
      export default function Page() { return <Client id={Guid.parse("${SAMPLE.rfc}")} />; }`,
  });
  ok(html.includes(`<p>string ${SAMPLE.text}</p>`));
});

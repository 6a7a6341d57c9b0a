// What docs/api.md says about IndexedDB, in real browsers.
import { deepEqual } from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import puppeteer from "puppeteer-core";
import { findBrowser, runInBrowser } from "../support/browser.js";
import { SAMPLE } from "../support/known-values.js";
import { installInProject, pack, skipWithout } from "../support/project.js";

const project = installInProject(pack(), {
  "app.mjs": `
    import { Guid } from "guidkit";

    const resultOf = (request) =>
      new Promise((resolve, reject) => {
        request.onsuccess = () => resolve(request.result);
        request.onerror = () => reject(request.error);
      });

    async function outcomeFor(id, name) {
      const opening = indexedDB.open(name);
      opening.onupgradeneeded = () => opening.result.createObjectStore("orders").createIndex("id", "id");
      const store = (await resultOf(opening)).transaction("orders", "readwrite").objectStore("orders");
      await resultOf(store.put({ id }, 1));
      const read = Guid.from((await resultOf(store.get(1))).id).toString();
      const indexed = await resultOf(store.index("id").count());
      const useAsKey = async () => resultOf(store.put({}, id));
      return { read, indexed, key: await useAsKey().catch((error) => error.name) };
    }

    const id = Guid.parse("${SAMPLE.rfc}");
    export default () => Promise.all([outcomeFor(id, "guid"), outcomeFor(id.toString(), "string")]);`,
});

for (const browser of ["chromium", "firefox"]) {
  const skip = skipWithout(browser, findBrowser(browser));
  test(`${browser}: IndexedDB stores a Guid, but only a string is a key`, { skip }, async () => {
    const { result } = await runInBrowser(puppeteer, browser, join(project, "app.mjs"));
    deepEqual(result, [
      { read: SAMPLE.text, indexed: 0, key: "DataError" },
      { read: SAMPLE.text, indexed: 1, key: SAMPLE.text },
    ]);
  });
}

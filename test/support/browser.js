import { once } from "node:events";
import { createServer } from "node:http";
import { build } from "esbuild";
import { findProgram } from "./project.js";

const BROWSERS = {
  chromium: {
    setting: "CHROMIUM_PATH",
    names: ["chromium", "chromium-browser", "google-chrome"],
    options: (args) => ({
      browser: "chrome",
      args: [
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-gpu",
        "--disable-quic",
        "--disable-sync",
        "--no-first-run",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
        // Chromium will not start as root with its sandbox on.
        ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
        ...args,
      ],
    }),
  },
  firefox: {
    setting: "FIREFOX_PATH",
    names: ["firefox-esr", "firefox"],
    options: () => ({
      browser: "firefox",
      extraPrefsFirefox: {
        "network.captive-portal-service.enabled": false,
        "network.connectivity-service.enabled": false,
        "network.dns.disabled": true,
        "network.trr.mode": 5,
        "privacy.reduceTimerPrecision": false,
        "dom.push.connection.enabled": false,
      },
    }),
  },
};

/** The path of "chromium" or "firefox", from its setting or from PATH, or undefined. */
export function findBrowser(name) {
  const { setting, names } = BROWSERS[name];
  return process.env[setting] ?? names.map((file) => findProgram(file)).find(Boolean);
}

/**
 * Bundles a module as users do, loads it in a page on loopback, and returns what its default export
 * gives for `argument`. The caller passes its own Puppeteer, which is no dependency of the root.
 */
export async function runInBrowser(puppeteer, name, entry, { argument, args = [] } = {}) {
  const executablePath = findBrowser(name);
  if (!executablePath) throw new Error(`No ${name} on PATH: set ${BROWSERS[name].setting}`);
  const bundle = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  const server = createServer((request, response) => {
    const isScript = request.url === "/bundle.js";
    response.writeHead(200, {
      "content-type": isScript ? "text/javascript" : "text/html",
      // These two give the page its finest timer.
      "cross-origin-opener-policy": "same-origin",
      "cross-origin-embedder-policy": "require-corp",
    });
    response.end(isScript ? bundle.outputFiles[0].text : "<!doctype html><title>guidkit</title>");
  }).listen(0, "127.0.0.1");
  await once(server, "listening");

  let browser;
  try {
    browser = await puppeteer.launch({
      executablePath,
      protocolTimeout: 900_000,
      ...BROWSERS[name].options(args),
    });
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    const result = await page.evaluate(
      async (value) => (await import("/bundle.js")).default(value),
      argument,
    );
    return { version: await browser.version(), result };
  } finally {
    await browser?.close();
    server.close();
  }
}

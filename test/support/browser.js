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
 * Serves some files by their paths on loopback, opens "/", and returns what `use` gives for the page.
 * The caller passes its own Puppeteer, which is not a dependency of the root.
 */
export async function visit(puppeteer, name, files, use, args = []) {
  const executablePath = findBrowser(name);
  if (!executablePath) throw new Error(`No ${name} on PATH: set ${BROWSERS[name].setting}`);
  const server = createServer((request, response) => {
    response.writeHead(request.url in files ? 200 : 404, {
      "content-type": request.url.endsWith(".js") ? "text/javascript" : "text/html",
      // These two give the page its finest timer, and shared memory.
      "cross-origin-opener-policy": "same-origin",
      "cross-origin-embedder-policy": "require-corp",
    });
    response.end(files[request.url]);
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
    return { version: await browser.version(), result: await use(page) };
  } finally {
    await browser?.close();
    server.close();
  }
}

/** Bundles a module as users do, and returns what its default export gives in a page. */
export async function runInBrowser(puppeteer, name, entry, { argument, args } = {}) {
  const options = { bundle: true, minify: true, format: "esm", write: false };
  const [{ text }] = (await build({ entryPoints: [entry], ...options })).outputFiles;
  const files = { "/": "<!doctype html><title>guidkit</title>", "/bundle.js": text };
  const run = (page) =>
    page.evaluate(async (value) => (await import("/bundle.js")).default(value), argument);
  return visit(puppeteer, name, files, run, args);
}

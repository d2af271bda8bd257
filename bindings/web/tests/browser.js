// Serves the folder $PAGE on a free port of this machine, and opens it in Chromium.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { after } from "node:test";

import { chromium } from "playwright-core";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

// The page lies below the root, as it would on most sites.
const server = createServer(async ({ url }, response) => {
  const path = new URL(url, "http://localhost").pathname.replace(/^\/some\/folder/, "");
  const file = join(process.env.PAGE, path === "/" ? "index.html" : path);
  const bytes = url.startsWith("/some/folder/") && (await readFile(file).catch(() => null));
  response.writeHead(bytes ? 200 : 404, { "content-type": TYPES[extname(file)] ?? "text/plain" });
  response.end(bytes || "");
});
await once(server.listen(0, "127.0.0.1"), "listening");
const address = `http://127.0.0.1:${server.address().port}/some/folder/`;

const found = execFileSync("sh", ["-c", 'command -v "${CHROMIUM:-chromium}"'], { encoding: "utf8" });
const browser = await chromium.launch({ executablePath: found.trim() });
after(async () => {
  await browser.close();
  server.close();
});

/** Opens the page for `use`. It fails if a script does, or if anything but the page's files is fetched. */
export async function withPage(use, viewport = { width: 1280, height: 900 }) {
  const context = await browser.newContext({ viewport });
  const [page, faults] = [await context.newPage(), []];
  page.setDefaultTimeout(120_000);
  page.on("pageerror", (error) => faults.push(error.message));
  context.on("request", (it) => {
    const isOwn = it.url().startsWith(address) || it.url().startsWith("blob:");
    if (!isOwn || it.method() !== "GET" || it.url().includes("?")) faults.push(it.url());
  });
  try {
    await page.goto(address);
    await use(page);
    assert.deepEqual(faults, []);
  } finally {
    await context.close();
  }
}

/** Does `act`, and waits until the work that it starts is over. */
export async function settled(page, act) {
  await page.evaluate(() => document.getElementById("answer-section").removeAttribute("aria-busy"));
  await act();
  await page.waitForSelector('#answer-section[aria-busy="false"]', { state: "attached" });
}

export async function give(page, name, content) {
  const file = { name, mimeType: "application/octet-stream", buffer: Buffer.from(content) };
  await settled(page, () => page.setInputFiles("#file", file));
}

export async function download(page, id) {
  const [saved] = await Promise.all([page.waitForEvent("download"), page.click(id)]);
  return { name: saved.suggestedFilename(), text: await readFile(await saved.path(), "utf8") };
}

/** With $SCREENSHOTS set to a folder, saves a picture of the page there. */
export async function shoot(page, name) {
  const folder = process.env.SCREENSHOTS;
  if (folder) await page.screenshot({ path: join(folder, `${name}.png`), fullPage: true, animations: "disabled" });
}

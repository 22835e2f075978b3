// The browser, the replayed drives, and the viewer's server, which runs in BrowserTest.java.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const [executablePath, folder, control, viewCommand] = process.argv.slice(2);

/** The address of a running `wayside view`, whose topic has most of the drive "preset". */
export { viewCommand };

export const browser = await chromium.launch({
  executablePath,
  args: ["--disable-quic", "--enable-unsafe-swiftshader"],
});
const context = await browser.newContext({ viewport: { width: 1280, height: 900 } });

export function readDrive(name) {
  const lines = readFileSync(`${folder}/${name}.jsonl`, "utf8").trim().split("\n");
  const records = lines.map((line) => JSON.parse(line));
  const [{ vehicle, time }] = records;
  const at = (seconds) => time + Math.round(seconds * 1e6);
  return { name, records, vehicle, at, report: pathToFileURL(`${folder}/${name}.html`).href };
}

export const drives = ["heading-up", "north-up", "antimeridian", "navigation", "horizon", "pitched-north-up"].map(
  readDrive,
);

async function command(name, body = {}) {
  const response = await fetch(control + name, { method: "POST", body: JSON.stringify(body) });
  const text = await response.text();
  assert.ok(response.ok, text);
  return text;
}

/** Starts a viewer with an empty fleet, and returns its address. */
export const startServer = ({ port = 0, historySeconds = 600, origin = "" } = {}) =>
  command("start", { port, historySeconds, origin });

export const stopServer = () => command("stop");

export const feedRecords = (records) => command("feed", records);

/** Gives the fleet a drive's records from the arc at one second up to the arc at another. */
export function feed({ records, at }, from, to) {
  const [first, end] = [from, to].map((second) => {
    const index = records.findIndex((record) => record.start >= at(second));
    return second === 0 ? 0 : index < 0 ? records.length : index;
  });
  return feedRecords(records.slice(first, end));
}

const opened = [];

/** Opens a page that may reach only these origins. Its test fails on any other request, and on any console error. */
export async function open(url, { origins = [], serverMayBeDown = false } = {}) {
  const page = await context.newPage();
  const faults = [];
  opened.push({ page, faults });
  page.setDefaultTimeout(60_000);
  page.on("pageerror", (error) => faults.push(error.stack));
  page.on("console", (message) => {
    if (message.type() === "error" && !(serverMayBeDown && message.text().includes("net::ERR_"))) {
      faults.push(message.text());
    }
  });
  page.on("request", (request) => {
    const { protocol, origin, href } = new URL(request.url());
    if (href !== url && protocol !== "data:" && !origins.includes(origin)) {
      faults.push(`outside request: ${href}`);
    }
  });
  await page.goto(url);
  return page;
}

export async function closePages() {
  const pages = opened.splice(0);
  const faults = pages.flatMap((next) => next.faults);
  await Promise.all(pages.map(({ page }) => page.close()));
  assert.deepEqual(faults, []);
}

/** Waits until an element is visible with exactly this text. */
export function untilText(page, selector, text) {
  return page.waitForFunction(
    ([selector, text]) => {
      const element = document.querySelector(selector);
      return element?.checkVisibility() && element.textContent === text;
    },
    [selector, text],
  );
}

/**
 * Waits for a screen that shows this time or a later one, and reads it in one go: the time, and each label's box as
 * the browser has laid it out, in the view's own pixels.
 */
export async function readScreen(page, selector, leastTime = -Infinity, parts = ".wayside-label") {
  const frame = await page.waitForFunction(
    ([selector, leastTime, parts]) => {
      const screen = document.querySelector(selector);
      const time = Number(screen?.dataset.time);
      if (!screen?.checkVisibility() || (leastTime !== -Infinity && !(time >= leastTime))) {
        return null;
      }
      const outer = screen.getBoundingClientRect();
      const scale = outer.width / screen.offsetWidth;
      const labels = [...screen.querySelectorAll(parts)].map((label) => {
        const { left, top, width, height } = label.getBoundingClientRect();
        const box = [left - outer.left, top - outer.top, width, height].map((pixels) => pixels / scale);
        return { id: label.closest("[data-label]")?.dataset.label, text: label.textContent, box };
      });
      return { time, size: [screen.offsetWidth, screen.offsetHeight], labels };
    },
    [selector, leastTime, parts],
  );
  return frame.jsonValue();
}

/** The red, green and blue that the browser has painted at each of these x and y, in the view's own pixels. */
export async function readColours(page, selector, pixels) {
  const screen = page.locator(selector);
  const picture = (await screen.screenshot()).toString("base64");
  return screen.evaluate(
    async ({ offsetWidth }, [picture, pixels]) => {
      const image = Object.assign(new Image(), { src: `data:image/png;base64,${picture}` });
      await image.decode();
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d", { willReadFrequently: true });
      context.drawImage(image, 0, 0);
      const scale = image.width / offsetWidth;
      return pixels.map(([x, y]) => [...context.getImageData(x * scale, y * scale, 1, 1).data]);
    },
    [picture, pixels],
  );
}

// Films a stretch of a `wayside replay --report`, beside frame-by-frame placement, as a GIF.

import { existsSync, writeFileSync } from "node:fs";
import process from "node:process";
import { pathToFileURL } from "node:url";
// @ts-expect-error It has no types.
import gifenc from "gifenc";
import { PNG } from "pngjs";
import { launchChromium } from "../maplibre/chromium.js";

const FRAMES = 50;
const FRAME_SECONDS = 0.1;
/** Every pixel of a moving map changes, so few colours are what keeps the file small. */
const COLOURS = 32;

/** @param {string} cause @returns {never} */
function refuse(cause) {
  console.error(`animate: ${cause}`);
  process.exit(2);
}

const [report, second, target] = process.argv.slice(2);
if (!target || !(Number(second) >= 0)) {
  refuse("usage: node animate.js REPORT.html SECOND FILE.gif");
} else if (!existsSync(report)) {
  refuse(`there is no ${report}`);
}
const browser = (await launchChromium()) ?? refuse("there is no chromium on the PATH");
try {
  const page = await browser.newPage({ viewport: { width: 1040, height: 900 }, colorScheme: "light" });
  await page.goto(pathToFileURL(report).href);
  await page.addStyleTag({ content: "main { display: block } #stage { --tallest: 100vh !important }" });
  await page.check("#compare");
  const gif = gifenc.GIFEncoder();
  let palette;
  for (let frame = 0; frame < FRAMES; frame++) {
    await page.locator("#scrub").evaluate(
      async (/** @type {HTMLInputElement} */ scrub, seconds) => {
        scrub.valueAsNumber = seconds;
        scrub.dispatchEvent(new Event("input"));
        await new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)));
      },
      Number(second) + frame * FRAME_SECONDS,
    );
    const { data, width, height } = PNG.sync.read(await page.locator("#screens").screenshot());
    const pixels = new Uint8Array(data);
    palette ??= gifenc.quantize(pixels, COLOURS);
    gif.writeFrame(gifenc.applyPalette(pixels, palette), width, height, { palette, delay: 1000 * FRAME_SECONDS });
  }
  gif.finish();
  writeFileSync(target, gif.bytes());
} finally {
  await browser.close();
}

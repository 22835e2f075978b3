// Markers, streets and pins, on the drive with the navigation preset.

import assert from "node:assert/strict";
import { it } from "node:test";
import { assertPixels, assertScreen, labelsAt, sampleTimes } from "./expected.js";
import { scrubTo } from "./report.js";
import { open, readColours, readDrive, readScreen, viewCommand } from "./rig.js";

const SCREEN = "#wayside .screen";

/** As in WCAG 2. */
function contrast(one, other) {
  const luminance = (colour) => {
    const [red, green, blue] = colour.map((value) => ((value / 255 + 0.055) / 1.055) ** 2.4);
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  };
  return Math.max(luminance(one) / luminance(other), luminance(other) / luminance(one));
}

export function navigationTests() {
  const drive = readDrive("preset");
  const showOf = (id) => drive.records.find(({ type, label }) => type === "show" && label === id);
  const pinned = showOf("pin:home").time + 3e6;

  it("puts each place's marker on its anchor, with the text beside it, and gives streets none", async () => {
    const page = await open(drive.report);
    for (const time of sampleTimes(drive)) {
      await scrubTo(page, drive, time);
      assertScreen(drive.records, await readScreen(page, SCREEN));
      const markers = (await readScreen(page, SCREEN, 0, ".wayside-marker")).labels;
      const texts = (await readScreen(page, SCREEN, 0, ".wayside-label span")).labels;
      for (const { id, anchor, box } of labelsAt(drive.records, time)) {
        const { category, marker_size: size, text_dx } = showOf(id);
        const [marker, text] = [markers, texts].map((parts) => parts.find((part) => part.id === id)?.box);
        assert.equal(marker === undefined, category === "street");
        if (marker) {
          assertPixels(marker, [anchor[0] - size / 2, anchor[1] - size / 2, size, size], `the marker of ${id}`);
          assert.ok(text[0] >= anchor[0] + text_dx && text[0] + text[2] <= box[0] + box[2], `the text of ${id}`);
        }
      }
    }
  });

  it("gives categories, streets and pins looks of their own, which are legible in light and dark", async () => {
    const page = await open(drive.report);
    await scrubTo(page, drive, pinned);
    for (const theme of ["dark", "light"]) {
      await page.evaluate((theme) => (document.documentElement.dataset.theme = theme), theme);
      const looks = await page.evaluate(() =>
        [
          ".wayside-place[data-category=food]",
          ".wayside-place[data-category=shop]",
          ".wayside-street",
          ".wayside-pin",
        ].map((selector) => {
          const label = document.querySelector(selector);
          const style = getComputedStyle(label);
          const ground = selector.endsWith("pin") ? style.backgroundColor : style.webkitTextStrokeColor;
          const [ink, behind] = [style.color, ground].map((colour) => colour.match(/\d+/g).map(Number));
          return { ink, behind, symbol: label.querySelector("path")?.getAttribute("d") };
        }),
      );
      assert.equal(new Set(looks.map(({ ink }) => String(ink))).size, 4);
      assert.equal(new Set(looks.map(({ symbol }) => symbol)).size, 4);
      looks.forEach(({ ink, behind }) => assert.ok(contrast(ink, behind) > 4.5, `${ink} on ${behind}`));
    }
  });

  it("paints a pin, and keeps its text and all categories as text", async () => {
    const page = await open(drive.report);
    await scrubTo(page, drive, pinned);
    const { box } = labelsAt(drive.records, pinned).find(({ id }) => id === "pin:home");
    const [[red, green]] = await readColours(page, SCREEN, [[box[0] + box[2] / 2, box[1] + 1.5]]);

    assert.ok(red > 2 * green);
    assert.equal(await page.textContent(".wayside-pin"), "<b>Home</b>");
    assert.equal(await page.locator("b").count(), 0);
  });

  it("is served by the view command from a real topic, and says how far behind the clock it is", async () => {
    const page = await open(viewCommand, { origins: [new URL(viewCommand).origin] });

    assertScreen(drive.records, await readScreen(page, SCREEN, drive.at(20)));
    const days = Math.round((Date.now() - drive.at(30) / 1000) / 86_400_000).toLocaleString("en");
    assert.ok((await page.textContent("#wayside-figures")).endsWith(`${days} days behind the clock`));
  });
}

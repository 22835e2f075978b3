import assert from "node:assert/strict";
import { it } from "node:test";
import { assertPixels, assertScreen, labelsAt, projectionAt, sampleTimes } from "./expected.js";
import { drives, open, readColours, readDrive, readScreen, untilText } from "./rig.js";

const SCREEN = "#wayside .screen";

const untilDrawn = (page, time) => page.waitForSelector(`${SCREEN}[data-time="${time}"]`, { state: "attached" });

export async function scrubTo(page, { at }, time) {
  await page.locator("#scrub").evaluate(
    (scrub, seconds) => {
      scrub.valueAsNumber = seconds;
      scrub.dispatchEvent(new Event("input"));
    },
    (time - at(0)) / 1e6,
  );
  await untilDrawn(page, time);
}

const touches = ([left, top, boxWidth, boxHeight], { x, y, width, height }) =>
  left - 1 < x + width && x < left + boxWidth + 1 && top - 1 < y + height && y < top + boxHeight + 1;

/** Four places in each square of the chequered map of BrowserTest.java. */
function chequers() {
  const offsets = Array.from({ length: 80 }, (_, i) => (i - 39.5) / 2);
  return offsets.flatMap((east) =>
    offsets.map((north) => ({
      place: [8.4 + east * 0.003, -17 + north * 0.003],
      water: (Math.floor(east) + Math.floor(north)) % 2 === 0,
    })),
  );
}

export function reportTests() {
  const [drive] = drives;
  const navigation = readDrive("navigation");

  for (const next of drives) {
    it(`draws the recorded labels at their pixels: ${next.name}`, async () => {
      const page = await open(next.report);
      for (const time of sampleTimes(next)) {
        await scrubTo(page, next, time);
        assertScreen(next.records, await readScreen(page, SCREEN));
      }
    });
  }

  for (const next of ["heading-up", "navigation", "horizon"].map(readDrive)) {
    it(`draws the ground under the labels, as far as the far limit: ${next.name}`, async () => {
      const page = await open(next.report);
      await page.addStyleTag({
        content: `:root { --water: blue; --land: red; --haze: transparent }
          .wayside-label, .vehicle, .keep-out { display: none !important }`,
      });
      // The page reads its colours anew when the theme changes.
      await page.click("#theme");
      const [{ width, height }] = next.records;
      for (const time of [5, 5.6, 30, 55].map(next.at)) {
        await scrubTo(page, next, time);
        const project = projectionAt(next.records, time);
        const inView = chequers()
          .map(({ place, water }) => ({ water, pixel: project(...place) }))
          .filter(({ pixel: [x, y, ratio] }) => x > 8 && y > 8 && x < width - 8 && y < height - 8 && ratio > 0)
          .filter(({ pixel: [, , ratio] }) => Math.abs(ratio - 4) > 0.2);
        assert.ok(inView.length > 8);
        const colours = await readColours(
          page,
          SCREEN,
          inView.map(({ pixel }) => pixel),
        );
        const wrong = inView.filter(({ water, pixel }, i) => colours[i][2] > colours[i][0] !== (water && pixel[2] < 4));
        assert.deepEqual(wrong, []);
      }
    });
  }

  it("draws keep-out areas and the vehicle in their places", async () => {
    const page = await open(navigation.report);
    await scrubTo(page, navigation, navigation.at(10));
    const [{ keep_out, width, height, camera_offset }] = navigation.records;
    const { labels: areas } = await readScreen(page, SCREEN, 0, ".keep-out");
    assert.equal(areas.length, 2);
    keep_out.forEach((area, i) => assertPixels(areas[i].box, [area.x, area.y, area.width, area.height], "an area"));
    const [{ box }] = (await readScreen(page, SCREEN, 0, ".vehicle")).labels;
    assertPixels([box[0] + box[2] / 2, box[1] + box[3] / 2], [width / 2, height / 2 + camera_offset], "the vehicle");
  });

  for (const [reason, state, atArea] of [
    ["meets a keep-out area", "In a keep-out area.", true],
    ["gets too far away", "Too far away at this zoom.", false],
  ]) {
    it(`explains a label that ${reason}`, async () => {
      const [{ width, height, keep_out }] = navigation.records;
      const hide = navigation.records.find(({ reason, label, time }) => {
        const box = reason === "left" && labelsAt(navigation.records, time - 1).find(({ id }) => id === label).box;
        const inside = box && box[0] > 0 && box[1] > 0 && box[0] + box[2] < width && box[1] + box[3] < height;
        return inside && atArea === keep_out.some((area) => touches(box, area));
      });
      const page = await open(navigation.report);
      await scrubTo(page, navigation, hide.time - 1);
      await page.click(`${SCREEN} [data-label="${hide.label}"]`);
      await page.locator("#why-text", { hasText: `as it ${reason}.` }).waitFor();
      await scrubTo(page, navigation, hide.time + 10_000);
      assert.equal(await page.textContent("#why-text p"), state);
    });
  }

  it("fits a phone, and is still right", async () => {
    const page = await open(drive.report);
    await page.setViewportSize({ width: 360, height: 740 });
    await scrubTo(page, drive, drive.at(12));
    assertScreen(drive.records, await readScreen(page, SCREEN));
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
    const { x, width } = await page.locator(SCREEN).boundingBox();
    assert.ok(x >= 0 && x + width <= 360, "nothing of the view is cropped");
  });

  it("plays, steps and changes speed by keyboard", async () => {
    const page = await open(drive.report);
    for (const [key, seconds] of Object.entries({ Home: 0, "Shift+ArrowRight": 10, ArrowRight: 11, ArrowLeft: 10 })) {
      await page.keyboard.press(key);
      await untilDrawn(page, drive.at(seconds));
    }
    for (const [key, speed] of Object.entries({ "+": "2", "=": "4", "-": "2" })) {
      await page.keyboard.press(key);
      assert.equal(await page.inputValue("#speed"), speed);
    }
    await page.keyboard.press("Space");
    assertScreen(drive.records, await readScreen(page, SCREEN, drive.at(10.5)));
    await untilText(page, "#play", "Pause");
    await page.keyboard.press("Space");
    await untilText(page, "#play", "Play");
  });

  it("names a clicked label's witness, and keeps all names as text", async () => {
    const inFullView = ({ label, time }) => {
      const [left, top, width, height] = labelsAt(drive.records, time - 1).find(({ id }) => id === label).box;
      return left > 0 && top > 0 && left + width < 640 && top + height < 480;
    };
    const hide = drive.records.find((record) => record.reason === "blocked" && inFullView(record));
    const textOf = (id) => drive.records.find((record) => record.label === id).text;
    const page = await open(drive.report);
    await scrubTo(page, drive, hide.time - 1);
    await page.click(`${SCREEN} [data-label="${hide.label}"]`);
    await untilText(page, "#why-title", textOf(hide.label));
    await scrubTo(page, drive, hide.time);
    assert.match(await page.textContent("#why-text"), /^Hidden since .* giving way to /);
    assert.equal(await page.textContent("#why-text button"), textOf(hide.witness));

    const rows = (await page.locator("#rows .name").allTextContents()).join();
    ["</script><b>", "Улица", "شارع"].forEach((name) => assert.ok(rows.includes(name), name));
    assert.ok((await page.textContent("#trips")).startsWith(drive.vehicle));
    assert.equal(await page.locator("b").count(), 0);
  });

  for (const drive of [drives[0], navigation, readDrive("preset")]) {
    it(`compares with frame-by-frame placement, which flickers: ${drive.name}`, async () => {
      const page = await open(drive.report);
      await scrubTo(page, drive, drive.at(30));
      assert.equal(await page.isVisible("#plain"), false);
      await page.keyboard.press("c");
      const plain = await readScreen(page, "#plain .screen", drive.at(30));
      assert.equal(plain.time, drive.at(30));
      assert.ok(plain.labels.length > 3);
      assertScreen(drive.records, await readScreen(page, SCREEN));

      const weights = new Map(
        drive.records.filter(({ type }) => type === "show").map((show) => [show.label, show.weight]),
      );
      const signs = { show: -1, hide: 1 };
      const score = drive.records
        .filter(({ type }) => type in signs)
        .reduce(
          (sum, { type, label, time }) => sum + (signs[type] * weights.get(label) * (time - drive.at(0))) / 1e6,
          0,
        );
      const flickers = drive.records[0].return_after ? "\\d+ calm returns?" : "0 flickers";
      assert.match(
        await page.innerText("#wayside-figures"),
        new RegExp(`^${flickers} · score ${Math.round(score).toLocaleString("en")}$`),
      );
      assert.match(await page.innerText("#plain-figures"), /^[1-9]\d* flickers? · score [1-9][\d,]*$/);
    });
  }
}

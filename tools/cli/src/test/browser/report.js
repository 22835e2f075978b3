import assert from "node:assert/strict";
import { it } from "node:test";
import { assertScreen, labelsAt, sampleTimes } from "./expected.js";
import { drives, open, readScreen, untilText } from "./rig.js";

const SCREEN = "#wayside .screen";

const untilDrawn = (page, time) => page.waitForSelector(`${SCREEN}[data-time="${time}"]`, { state: "attached" });

async function scrubTo(page, { at }, time) {
  await page.locator("#scrub").evaluate(
    (scrub, seconds) => {
      scrub.valueAsNumber = seconds;
      scrub.dispatchEvent(new Event("input"));
    },
    (time - at(0)) / 1e6,
  );
  await untilDrawn(page, time);
}

export function reportTests() {
  const [drive] = drives;

  for (const next of drives) {
    it(`draws the recorded labels at their pixels: ${next.name}`, async () => {
      const page = await open(next.report);
      for (const time of sampleTimes(next)) {
        await scrubTo(page, next, time);
        assertScreen(next.records, await readScreen(page, SCREEN));
      }
    });
  }

  it("fits a phone, and is still right", async () => {
    const page = await open(drive.report);
    await page.setViewportSize({ width: 360, height: 740 });
    await scrubTo(page, drive, drive.at(12));
    assertScreen(drive.records, await readScreen(page, SCREEN));
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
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

  it("compares with frame-by-frame placement, which flickers", async () => {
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
      .reduce((sum, { type, label, time }) => sum + (signs[type] * weights.get(label) * (time - drive.at(0))) / 1e6, 0);
    assert.equal(
      await page.innerText("#wayside-figures"),
      `0 flickers · score ${Math.round(score).toLocaleString("en")}`,
    );
    assert.match(await page.innerText("#plain-figures"), /^[1-9]\d* flickers? · score [1-9][\d,]*$/);
  });
}

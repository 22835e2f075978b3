import assert from "node:assert/strict";
import { it } from "node:test";
import { assertScreen } from "./expected.js";
import { drives, feed, feedRecords, open, readDrive, readScreen, startServer, stopServer, untilText } from "./rig.js";

const SCREEN = "#wayside .screen";

export function liveTests() {
  const [drive, other] = drives;

  for (const next of drives) {
    it(`is right from its first frame in mid-trip, and follows on: ${next.name}`, async () => {
      // So short a history leaves the trip's start to the snapshot.
      const url = await startServer({ historySeconds: 3 });
      await feed(next, 0, 28);
      const page = await open(url, { origins: [new URL(url).origin] });
      const first = await readScreen(page, SCREEN, 0);
      assert.ok(first.time > next.at(22));
      assertScreen(next.records, first);
      await feed(next, 28, 36);
      for (const second of [28, 29, 30, 31]) {
        assertScreen(next.records, await readScreen(page, SCREEN, next.at(second)));
      }
    });
  }

  it("plays on into a trip that takes over with another view", async () => {
    const [before, after] = ["navigation", "horizon"].map(readDrive);
    const seam = before.records.find((record) => record.start >= before.at(20)).start;
    const shift = seam - after.at(0);
    const moved = (record) =>
      Object.entries(record).map(([key, value]) => [
        key,
        ["time", "start", "end"].includes(key) ? value + shift : value,
      ]);
    const next = after.records.map((record) => ({
      ...Object.fromEntries(moved(record)),
      vehicle: before.vehicle,
      trip: new Date(seam / 1000).toISOString(),
    }));
    const url = await startServer();
    await feed(before, 0, 20);
    const page = await open(url, { origins: [new URL(url).origin] });
    assertScreen(before.records, await readScreen(page, SCREEN, 0));
    await feed({ records: next, at: (second) => after.at(second) + shift }, 0, 8);
    assertScreen(next, await readScreen(page, SCREEN, seam));
    assert.equal(await page.locator(".keep-out").count(), 0);
  });

  it("tells empty, waiting and disconnected apart, and reconnects", async () => {
    const url = await startServer();
    const { origin, port } = new URL(url);
    const page = await open(url, { origins: [origin], serverMayBeDown: true });
    await untilText(page, "#notice-title", "No vehicles yet");
    await page.goto(`${url}?${new URLSearchParams({ vehicle: drive.vehicle })}`);
    await untilText(page, "#notice-text", `${drive.vehicle} has no trip under way.`);
    await feed(drive, 0, 10);
    assertScreen(drive.records, await readScreen(page, SCREEN, 0));

    await stopServer();
    await untilText(page, "#notice-title", "Disconnected");
    await startServer({ port: Number(port), historySeconds: 3 });
    await untilText(page, "#notice-text", `${drive.vehicle} has no trip under way.`);
    await feed(drive, 0, 40);
    assertScreen(drive.records, await readScreen(page, SCREEN, drive.at(30)));
    await page.waitForSelector("#notice", { state: "hidden" });
    await untilText(page, "#status", "Live");

    await feed(drive, 45, 50);
    await page.locator("#notice-text", { hasText: "are missing" }).waitFor();
  });

  it("draws nothing of an instant whose records have come only in part", async () => {
    const url = await startServer();
    await feedRecords(drive.records.slice(0, 5));
    const page = await open(url, { origins: [new URL(url).origin] });
    await page.locator("#wayside-figures", { hasText: "UTC" }).waitFor();
    assert.equal(await page.locator(".wayside-label").count(), 0);
    await feedRecords(drive.records.slice(5, 300));
    assertScreen(drive.records, await readScreen(page, SCREEN, 0));
  });

  it("lists the fleet as text, and switches vehicle", async () => {
    const url = await startServer();
    await feed(drive, 0, 10);
    await feed(other, 0, 40);
    const page = await open(`${url}?${new URLSearchParams({ vehicle: drive.vehicle })}`, {
      origins: [new URL(url).origin],
    });
    await page.locator("#vehicles button", { hasText: other.vehicle }).click();
    assertScreen(other.records, await readScreen(page, SCREEN, other.at(30)));
    assert.equal(await page.textContent("#wayside-title"), other.vehicle);
    assert.deepEqual(await page.locator("#vehicles .name").allTextContents(), [drive.vehicle, other.vehicle]);
    assert.match(await page.textContent("#counts"), /^2 vehicles driving/);
    assert.equal(await page.locator("b").count(), 0);
  });
}

import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname } from "node:path";
import { it } from "node:test";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { assertPixels, assertScreen, labelsAt, sampleTimes } from "./expected.js";
import { drives, feed, open, readScreen, startServer } from "./rig.js";

const TYPES = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".mjs": "text/javascript" };

/** Serves the checkout, as a user does to try the example. */
async function serveCheckout() {
  const server = createServer(({ url }, response) => {
    const { pathname } = new URL(url, "http://localhost");
    readFile(new URL(`../../../../..${pathname}`, import.meta.url)).then(
      (body) => response.writeHead(200, { "Content-Type": TYPES[extname(pathname)] ?? "text/plain" }).end(body),
      () => response.writeHead(404).end(),
    );
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  return `http://127.0.0.1:${server.address().port}`;
}

const origin = await serveCheckout();

/** Opens the example page, and returns once it plays. */
async function openExample(server, vehicle) {
  const url = `${origin}/connectors/examples/maplibre/index.html?${new URLSearchParams({ server, vehicle })}`;
  const page = await open(url, { origins: [origin, new URL(server).origin] });
  await page.waitForSelector(".wayside-label");
  const example = await page.evaluateHandle(async () => ({ ...(await import("./example.js")) }));
  await example.evaluate(({ wayside }) => wayside.pause());
  return { page, example };
}

async function assertMap({ page, example }, records, time) {
  const expected = labelsAt(records, time);
  const anchors = await example.evaluate(
    ({ map, wayside }, [time, places]) => {
      wayside.drawAt(time);
      const inCameraWorld = (lon) => lon + 360 * Math.round((map.getCenter().lng - lon) / 360);
      return places.map(([lon, lat]) => map.project([inCameraWorld(lon), lat])).map(({ x, y }) => [x, y]);
    },
    [time, expected.map(({ place }) => place)],
  );
  expected.forEach(({ id, anchor }, i) => assertPixels(anchors[i], anchor, `the map under ${id}`));
  assertScreen(records, { ...(await readScreen(page, "#map")), time });
}

export function maplibreTests() {
  for (const drive of drives) {
    it(`steers the map, and draws the published labels on it: ${drive.name}`, async () => {
      const server = await startServer({ origin });
      await feed(drive, 0, 58);
      const opened = await openExample(server, drive.vehicle);
      for (const time of sampleTimes(drive)) {
        await assertMap(opened, drive.records, time);
      }
      assert.equal(await opened.page.textContent("#status"), `Following ${drive.vehicle}`);
      assert.equal(await opened.page.locator("b").count(), 0);
    });
  }

  it("shows about as much by its own placement as per-frame placement does", async () => {
    const command = new URL("../../../../../testbed/maplibre/compare.js", import.meta.url);
    const { stdout } = await promisify(execFile)(
      process.execPath,
      [command, drives[0].report].map((url) => fileURLToPath(url)),
    );
    const share = Number(/MapLibre\D+([\d.]+)/.exec(stdout)[1]);
    assert.ok(share > 0.85 && share < 1.1, stdout);
  });

  it("is right from a snapshot in mid-trip", async () => {
    const [drive] = drives;
    const server = await startServer({ origin, historySeconds: 3 });
    await feed(drive, 0, 40);
    const opened = await openExample(server, drive.vehicle);
    const [from, until] = await opened.example.evaluate(({ wayside: { trip } }) => [trip.from, trip.until]);
    assert.ok(from > drive.at(30));
    await assertMap(opened, drive.records, from);
    await assertMap(opened, drive.records, until);
  });
}

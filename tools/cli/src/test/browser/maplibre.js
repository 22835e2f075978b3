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
import { drives, feed, open, readDrive, readScreen, startServer } from "./rig.js";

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
  for (const drive of [...drives, readDrive("preset")]) {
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

  it("hides a style's own labels until it is removed, and shows what an app sends", async () => {
    const server = await startServer({ origin });
    await feed(drives[0], 0, 10);
    const { page, example } = await openExample(server, drives[0].vehicle);
    const [whileOn, afterwards] = await example.evaluate(async ({ map, wayside }) => {
      const symbols = (id, layout, metadata) => ({ id, type: "symbol", source: "map", layout, metadata });
      map.setStyle({
        version: 8,
        sources: { map: { type: "geojson", data: { type: "FeatureCollection", features: [] } } },
        layers: [
          { id: "road", type: "line", source: "map" },
          symbols("arrow", { "symbol-placement": "line", "icon-image": "arrow" }),
          symbols("road-name", { "symbol-placement": "line", "text-field": ["get", "name"] }),
          symbols("poi", { "icon-image": "dot" }),
          symbols("own", { "text-field": "mine" }, { "wayside:keep": true }),
          symbols("off", { "text-field": "off", visibility: "none" }),
        ],
      });
      await map.once("idle");
      const hidden = () => map.getLayersOrder().filter((id) => map.getLayoutProperty(id, "visibility") === "none");
      const before = hidden();
      wayside.remove();
      return [before, hidden()];
    });

    assert.deepEqual(whileOn, ["road-name", "poi", "off"]);
    assert.deepEqual(afterwards, ["off"]);
    const { width, height, lead } = JSON.parse(await page.textContent("#view-message"));
    assert.deepEqual([width, height, lead], [640, 480, 2_000_000]);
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

// Compares the trips of a `wayside replay --report` with MapLibre's own placement, in Chromium.

import { readFileSync } from "node:fs";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { launchChromium } from "./chromium.js";

/** @import { Figures, RecordedTrip } from "../../tools/viewer/src/main/js/recording.js" */

/** No server listens here: the browser's requests are answered from the checkout. */
const ORIGIN = "http://wayside.localhost";

/** @param {string} cause @returns {never} */
function refuse(cause) {
  console.error(`compare: ${cause}`);
  process.exit(2);
}

/** @param {string} file @returns {RecordedTrip[]} */
function readTrips(file) {
  let report;
  try {
    const [, json] =
      /<script type="application\/json" id="data">(.*?)<\/script>/s.exec(readFileSync(file, "utf8")) ?? [];
    report = JSON.parse(json ?? "");
  } catch {
    refuse(`${file} cannot be read as a report of wayside replay --report`);
  }
  if (report.leftOut > 0) {
    refuse(`${file} leaves out ${report.leftOut} trips; replay fewer drives`);
  }
  /** @type {import("../../connectors/src/main/js/trip.js").View[]} */
  const views = report.trips.map((/** @type {RecordedTrip} */ trip) => trip.records[0]);
  if (views.some((view) => typeof view.max_labels === "number" || view.keep_out?.length || view.repeat_distance)) {
    refuse(`${file} has a cap, keep-out areas or a repeat distance, which MapLibre does not know; replay without them`);
  }
  const labeled = report.trips.filter((/** @type {RecordedTrip} */ trip) => trip.plainFigures.score > 0);
  return labeled.length > 0 ? labeled : refuse(`${file} has no trip with a label on screen`);
}

/** @param {RecordedTrip[]} trips */
async function placeWithMapLibre(trips) {
  const browser = (await launchChromium()) ?? refuse("there is no chromium on the PATH");
  try {
    const context = await browser.newContext();
    await context.route(`${ORIGIN}/**`, (route) => {
      const { pathname } = new URL(route.request().url());
      return route.fulfill({ path: fileURLToPath(new URL(`../..${pathname}`, import.meta.url)) });
    });
    const page = await context.newPage();
    await page.goto(`${ORIGIN}/testbed/maplibre/index.html`);
    const figures = [];
    for (const trip of trips) {
      const place = async (/** @type {string} */ json) => (await import("./placement.js")).figuresOf(JSON.parse(json));
      figures.push(await page.evaluate(place, JSON.stringify(trip)));
    }
    return figures;
  } finally {
    await browser.close();
  }
}

if (process.argv.length !== 3) {
  refuse("usage: npm run compare REPORT.html");
}
const trips = readTrips(process.argv[2]);
const perFrame = trips.map(({ plainFigures }) => plainFigures);
/** @param {Figures[]} figures */
const row = (figures) => ({
  share: Number((figures.reduce((sum, { score }, i) => sum + score / perFrame[i].score, 0) / trips.length).toFixed(3)),
  returns: figures.reduce((sum, { flickers }) => sum + flickers, 0),
});
console.table({
  "Per frame": row(perFrame),
  MapLibre: row(await placeWithMapLibre(trips)),
  Wayside: row(trips.map(({ figures }) => figures)),
});

// What the records say is on the screen, worked out from docs/using/records.md. It shares no code with the client.

import assert from "node:assert/strict";

const TOLERANCE_PIXELS = 0.1;
const EQUATOR = 2 * Math.PI * 6378137;
const STEPS = 200;

const radians = (degrees) => (degrees * Math.PI) / 180;
const northing = (lat) => (EQUATOR / (2 * Math.PI)) * Math.log(Math.tan(Math.PI / 4 + radians(lat) / 2));

/** Walks along the arc in small steps, where the client has a closed form. */
function cameraAt(records, time) {
  const arc = records.findLast((record) => record.type === "camera" && record.start <= time);
  const share = (time - arc.start) / (arc.end - arc.start);
  let [east, north] = [0, 0];
  for (let step = 0.5; step < STEPS; step++) {
    const bearing = radians(arc.bearing + (arc.turn * share * step) / STEPS);
    east += (Math.sin(bearing) * arc.length * share) / STEPS;
    north += (Math.cos(bearing) * arc.length * share) / STEPS;
  }
  return {
    lon: arc.lon + (360 * east) / EQUATOR,
    y: northing(arc.lat) + north,
    bearing: arc.bearing + arc.turn * share,
    zoom: arc.zoom ? arc.zoom + arc.zoom_change * share : records[0].zoom,
  };
}

/** Gives a place's x, y and distance ratio. It looks from an eye in space, where the client has a closed form. */
export function projectionAt(records, time) {
  const [view] = records;
  const camera = cameraAt(records, time);
  const [focus, pitch] = [1.5 * view.height, radians(view.pitch ?? 0)];
  return (lon, lat) => {
    const degreesEast = ((lon - camera.lon + 540) % 360) - 180;
    const [east, north] = [(degreesEast * EQUATOR) / 360, northing(lat) - camera.y];
    const distance = (Math.hypot(east, north) * 512 * 2 ** camera.zoom) / EQUATOR;
    const angle = Math.atan2(east, north) - (view.north_up ? 0 : radians(camera.bearing));
    const [forward, down] = [distance * Math.cos(angle) + focus * Math.sin(pitch), focus * Math.cos(pitch)];
    const elevation = Math.atan2(forward, down) - pitch;
    const depth = Math.hypot(forward, down) * Math.cos(elevation);
    return [
      view.width / 2 + (focus * distance * Math.sin(angle)) / depth,
      view.height / 2 + view.camera_offset - focus * Math.tan(elevation),
      depth / focus,
    ];
  };
}

/** The shown labels, each with its anchor and its box as left, top, width and height. */
export function labelsAt(records, time) {
  const shown = new Map();
  for (const record of records.filter((next) => next.time <= time)) {
    if (record.type === "show") {
      shown.set(record.label, record);
    } else if (record.type === "hide") {
      shown.delete(record.label);
    }
  }
  const project = projectionAt(records, time);
  return [...shown.values()].map(({ label, text, lon, lat, dx, dy, width, height }) => {
    const [x, y] = project(lon, lat);
    return { id: label, text, place: [lon, lat], anchor: [x, y], box: [x + dx, y - dy - height, width, height] };
  });
}

/** The largest difference that a test has met since this was last reset. */
export const worst = { pixels: 0 };

export function assertPixels(actual, expected, what) {
  const error = Math.max(...expected.map((pixels, i) => Math.abs(pixels - actual[i])));
  worst.pixels = Math.max(worst.pixels, error);
  assert.ok(error < TOLERANCE_PIXELS, `${what} is at ${actual}, and should be at ${expected}`);
}

export function assertScreen(records, { time, size, labels }) {
  const expected = labelsAt(records, time);
  const names = (list) => list.map(({ id, text }) => `${id}: ${text}`).sort();
  assert.ok(expected.length > 3, `too few labels at ${time} to prove anything`);
  assert.deepEqual(size, [records[0].width, records[0].height]);
  assert.deepEqual(names(labels), names(expected));
  for (const { id, box } of expected) {
    assertPixels(labels.find((label) => label.id === id).box, box, `${id} at ${time}`);
  }
}

/** Times all over a drive, and the microseconds on both sides of a show and of a hide. */
export function sampleTimes({ records, at }) {
  const changes = ["show", "hide"].map((type) => records.find((next) => next.type === type && next.time > at(20)).time);
  return [...[0, 7.31, 18.5, 29.999, 41.07, 55.6].map(at), ...changes.flatMap((time) => [time - 1, time])];
}

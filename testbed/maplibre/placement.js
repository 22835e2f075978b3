// Lets MapLibre place a recorded trip's labels on that trip's camera, and scores what it shows.

import * as maplibre from "maplibre-gl";
import { WaysideMap } from "../../connectors/src/main/js/maplibre.js";
import { SECOND, spansAt } from "../../connectors/src/main/js/trip.js";
import { Recording } from "../../tools/viewer/src/main/js/recording.js";

/** @import { LabelFields, View } from "../../connectors/src/main/js/trip.js" */
/** @import { Figures, Interval, RecordedTrip } from "../../tools/viewer/src/main/js/recording.js" */

const FRAME = SECOND / 10;

/**
 * Each label is a blank icon of its size, so that the boxes are Wayside's and no font plays a part.
 * @param {LabelFields[]} labels @param {View} view
 */
async function mapOf(labels, view) {
  // Without fading, MapLibre places the labels anew in every frame. Placement ignores the pixel ratio.
  const map = new maplibre.Map({ container: "map", interactive: false, fadeDuration: 0, pixelRatio: 0.25 });
  await map.setStyle({ version: 8, sources: {}, layers: [] }).once("load");
  /** @type {import("geojson").Feature[]} */
  const features = labels.map(({ label, lon, lat, weight, dx, dy, ...size }) => {
    const [width, height] = [Math.ceil(size.width), Math.ceil(size.height)];
    const icon = `${width}x${height}`;
    if (!map.hasImage(icon)) {
      map.addImage(icon, { width, height, data: new Uint8Array(4 * width * height) });
    }
    const properties = { label, icon, weight, offset: [dx, -dy] };
    return { type: "Feature", geometry: { type: "Point", coordinates: [lon, lat] }, properties };
  });
  map.addLayer({
    id: "labels",
    type: "symbol",
    source: { type: "geojson", data: { type: "FeatureCollection", features } },
    layout: {
      "icon-image": ["get", "icon"],
      "icon-anchor": "bottom-left",
      "icon-offset": ["get", "offset"],
      "icon-padding": view.padding / 2,
      "symbol-sort-key": ["-", ["get", "weight"]],
    },
  });
  return map;
}

/** A label counts only while Wayside takes it to be present. @param {RecordedTrip} data @returns {Promise<Figures>} */
export async function figuresOf(data) {
  const { trip, stories } = new Recording(data);
  const map = await mapOf(data.labels, trip.view);
  const camera = new WaysideMap(map);
  data.records.forEach((record) => camera.add(record));

  /** @type {Map<Interval, number>} For each presence, the last frame that showed its label. */
  const lastShown = new Map();
  const figures = { score: 0, flickers: 0 };
  for (let time = trip.from; time < trip.until; time += FRAME) {
    camera.drawAt(time);
    if (!map.loaded()) {
      await map.once("idle");
    }
    for (const id of new Set(map.queryRenderedFeatures().map(({ properties }) => properties.label))) {
      const story = stories.get(id);
      const [presence] = spansAt(story?.presences ?? [], time);
      if (story && presence) {
        figures.score += (story.label.weight * Math.min(FRAME, trip.until - time)) / SECOND;
        figures.flickers += (lastShown.get(presence) ?? time) < time - FRAME ? 1 : 0;
        lastShown.set(presence, time);
      }
    }
  }
  camera.remove();
  map.remove();
  return figures;
}

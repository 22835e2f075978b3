// Steers a MapLibre GL JS map along a vehicle's camera, and shows exactly its published labels.

import { EYE_DISTANCE, leastZoom, toLonLat, toMap, toScreen, upward } from "./geometry.js";
import { LabelLayer } from "./labels.js";
import { hideOwnLabels } from "./ownlabels.js";
import { Player } from "./player.js";

export { pinsMessage, routeMessage, viewMessage } from "./messages.js";
export { follow } from "./player.js";

/** @import { Trip, View } from "./trip.js" */

/** @typedef {import("./trip.js").WaysideRecord} WaysideRecord */

export class WaysideMap {
  #map;
  #labels;
  #player = new Player();
  /** @type {Trip | null} */
  #drawnTrip = null;
  #frameRequest = 0;
  #restoreOwnLabels;

  /**
   * Takes over the map's camera and its container's size.
   * @param {import("maplibre-gl").Map} map
   * @param {{ hideOwnLabels?: boolean, dark?: boolean }} [options] whether to hide the style's point and road labels,
   *   and whether the style is dark
   */
  constructor(map, options = {}) {
    this.#map = map;
    this.#labels = new LabelLayer(map.getCanvasContainer());
    this.#restoreOwnLabels = options.hideOwnLabels ? hideOwnLabels(map) : () => {};
    if (options.dark !== undefined) {
      this.#labels.element.style.colorScheme = options.dark ? "dark" : "light";
    }
  }

  /** The trip so far, or null while there is none. */
  get trip() {
    return this.#player.trip;
  }

  /** Takes a snapshot or a record of one vehicle. @param {WaysideRecord} record */
  add(record) {
    this.#player.add(record);
  }

  /** Follows the records as they come, until {@link pause}. */
  play() {
    this.pause();
    let last = performance.now();
    const step = () => {
      const now = performance.now();
      this.drawAt(this.#player.advance((now - last) / 1000));
      last = now;
      this.#frameRequest = requestAnimationFrame(step);
    };
    step();
  }

  pause() {
    cancelAnimationFrame(this.#frameRequest);
    this.#player.pause();
  }

  /** Draws one moment, in microseconds since the epoch, from `trip.from` to `trip.reach`. @param {number} time */
  drawAt(time) {
    const trip = this.trip;
    const pose = trip?.poseAt(time);
    if (trip !== this.#drawnTrip) {
      this.#drawnTrip = trip;
      this.#labels.clear();
      if (trip) {
        this.#fit(trip.view);
      }
    }
    if (!trip || !pose) {
      return;
    }
    const { lon, lat } = toLonLat(pose);
    const offset = trip.view.camera_offset;
    this.#map.jumpTo({
      center: [lon, lat],
      zoom: pose.zoom,
      bearing: (upward(trip.view, pose) * 180) / Math.PI,
      pitch: trip.view.pitch ?? 0,
      padding: { top: Math.max(0, 2 * offset), bottom: Math.max(0, -2 * offset), left: 0, right: 0 },
    });
    // Left to itself the map paints in the next frame, and would trail its labels.
    this.#map.redraw();
    this.#labels.draw(trip.shownAt(time), time, (label) => toScreen(trip.view, pose, toMap(label)));
  }

  remove() {
    this.pause();
    this.#restoreOwnLabels();
    this.#labels.element.remove();
  }

  /** The promises hold for the published view alone, so the map's own limits give way. @param {View} view */
  #fit(view) {
    Object.assign(this.#map.getContainer().style, { width: `${view.width}px`, height: `${view.height}px` });
    this.#map.setMaxZoom(Math.max(view.zoom, this.#map.getMaxZoom()));
    this.#map.setMinZoom(Math.min(leastZoom(view), this.#map.getMinZoom()));
    this.#map.setMaxPitch(Math.max(view.pitch ?? 0, this.#map.getMaxPitch()));
    this.#map.setMinPitch(Math.min(view.pitch ?? 0, this.#map.getMinPitch()));
    this.#map.setVerticalFieldOfView((2 * Math.atan(0.5 / EYE_DISTANCE) * 180) / Math.PI);
    this.#map.resize();
  }
}

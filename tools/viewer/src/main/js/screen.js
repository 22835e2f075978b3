// The driver's view: the published viewport, scaled as a whole to fit the page.

import {
  boxAt,
  cameraPlace,
  NEAREST,
  tilt,
  toMap,
  toScreen,
  upward,
} from "../../../../../connectors/src/main/js/geometry.js";
import { LabelLayer } from "../../../../../connectors/src/main/js/labels.js";
import { Backdrop } from "./backdrop.js";
import { element } from "./dom.js";
import { colour } from "./palette.js";

/** @import { Box } from "../../../../../connectors/src/main/js/geometry.js" */
/** @import { LabelFields, Span, Trip, View } from "../../../../../connectors/src/main/js/trip.js" */
/** @import { Streets } from "./streets.js" */

/** @typedef {{ label: LabelFields, classes: string }} Marker An outline round a label's box. */

export class Screen {
  #pixels = element("div", { className: "screen" });
  #frame = element("div", { className: "frame" }, this.#pixels);
  #keepOut = this.#pixels.appendChild(element("div"));
  #labels = new LabelLayer(this.#pixels);
  #markers = this.#pixels.appendChild(element("div"));
  #vehicle = this.#pixels.appendChild(element("div", { className: "vehicle" }));
  #backdrop;
  #streets;
  /** @type {Trip | null} */
  #trip = null;
  /** All that the last drawing depended on, so that a paused page does no work. */
  #drawn = "";

  /** @param {HTMLElement} parent @param {Streets} streets */
  constructor(parent, streets) {
    parent.append(this.#frame);
    this.#streets = streets;
    this.#backdrop = new Backdrop(streets);
    this.#pixels.prepend(this.#backdrop.element);
  }

  /** @param {Trip | null} trip @param {number} time @param {Span[]} spans shown at that time @param {Marker[]} markers */
  draw(trip, time, spans, markers = []) {
    if (trip !== this.#trip) {
      this.#trip = trip;
      this.#drawn = "";
      this.#labels.clear();
      if (trip) {
        this.#layOut(trip.view);
      }
    }
    const pageWidth = this.#frame.getBoundingClientRect().width;
    const key = [time, spans.length, pageWidth, this.#streets.version, colour("land"), JSON.stringify(markers)].join();
    if (key === this.#drawn) {
      return;
    }
    this.#drawn = key;
    const pose = trip?.poseAt(time);
    this.#pixels.hidden = !pose;
    if (!trip || !pose) {
      return;
    }
    const scale = pageWidth / trip.view.width;
    this.#pixels.style.transform = `scale(${scale})`;
    this.#pixels.dataset.time = String(time);
    this.#backdrop.place(pose, scale);
    const { x, y } = cameraPlace(trip.view);
    // It lies on the ground, and keeps its area.
    const squash = Math.sqrt(Math.cos(tilt(trip.view)));
    this.#vehicle.style.transform = `translate(${x}px, ${y}px) scale(${1 / squash}, ${squash})
      rotate(${pose.bearing - upward(trip.view, pose)}rad)`;
    /** @param {LabelFields} label */
    const project = (label) => toScreen(trip.view, pose, toMap(label));
    this.#labels.draw(spans, time, project);
    this.#markers.replaceChildren(
      ...markers
        .filter(({ label }) => project(label).ratio >= NEAREST)
        .map(({ label, classes }) => rectangle(`marker ${classes}`, boxAt(label, project(label)))),
    );
  }

  /** @param {View} view */
  #layOut(view) {
    this.#frame.style.setProperty("--aspect", String(view.width / view.height));
    Object.assign(this.#pixels.style, { width: `${view.width}px`, height: `${view.height}px` });
    this.#backdrop.layOut(view);
    const car = cameraPlace(view);
    this.#keepOut.replaceChildren(
      ...(view.keep_out ?? []).map(({ x, y, width, height }) =>
        // The vehicle shows by itself why the room round it is free.
        rectangle(
          x < car.x && car.x < x + width && y < car.y && car.y < y + height ? "keep-out round-vehicle" : "keep-out",
          { left: x, top: y, width, height },
        ),
      ),
    );
  }
}

/** @param {string} className @param {Box} box */
function rectangle(className, { left, top, width, height }) {
  const drawn = element("div", { className });
  drawn.style.cssText = `transform:translate(${left}px,${top}px);width:${width}px;height:${height}px`;
  return drawn;
}

// The ground behind the driver's view: bands of streets from near to far, and haze where the view ends.

import { FARTHEST, footprint, groundAt, rowAt } from "../../../../../connectors/src/main/js/geometry.js";
import { Band } from "./band.js";
import { element } from "./dom.js";

/** @import { Pose } from "../../../../../connectors/src/main/js/geometry.js" */
/** @import { View } from "../../../../../connectors/src/main/js/trip.js" */
/** @import { Streets } from "./streets.js" */

/** A band's far edge is at most this many times as distant as its near one, so that one resolution suits all of it. */
const BAND_DEPTH = 1.5;
/** The distance ratio at which haze begins. */
const CLEAR = 1.8;

export class Backdrop {
  element = element("div", { className: "backdrop" });
  #streets;
  /** @type {Band[]} */
  #bands = [];

  /** @param {Streets} streets */
  constructor(streets) {
    this.#streets = streets;
  }

  /** @param {View} view */
  layOut(view) {
    const { near, far } = footprint(view);
    const depth = far.ratio / near.ratio;
    const count = Math.max(1, Math.ceil(Math.log(depth) / Math.log(BAND_DEPTH)));
    const between = Array.from({ length: count - 1 }, (_, i) =>
      groundAt(view, rowAt(view, near.ratio * depth ** ((i + 1) / count))),
    );
    const edges = [near, ...between, far];
    this.#bands = edges.slice(1).map((edge, i) => new Band(this.#streets, view, edges[i], edge));
    this.element.replaceChildren(...this.#bands.map((band) => band.element));
    if (far.ratio > CLEAR) {
      const haze = this.element.appendChild(element("div"));
      haze.style.background = `linear-gradient(var(--haze) ${rowAt(view, FARTHEST)}px, transparent ${rowAt(view, CLEAR)}px)`;
    }
  }

  /** @param {Pose} pose @param {number} scale page pixels for each of the view's */
  place(pose, scale) {
    this.#bands.forEach((band) => band.place(pose, scale));
  }
}

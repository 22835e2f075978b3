// The streets behind the driver's view. They are drawn north up with room to spare, and only moved for each frame.

import { eastward, metresPerPixel, toScreen, upward } from "../../../../../connectors/src/main/js/geometry.js";
import { element } from "./dom.js";
import { colour } from "./palette.js";

/** @import { Point, Pose } from "../../../../../connectors/src/main/js/geometry.js" */
/** @import { View } from "../../../../../connectors/src/main/js/trip.js" */
/** @import { Streets } from "./streets.js" */

/** The camera may move this share of its sight before the streets are drawn again. */
const SPARE = 0.3;

export class Backdrop {
  canvas = element("canvas");
  #streets;
  /** @type {Point} */
  #centre = { x: NaN, y: NaN };
  #drawn = "";

  /** @param {Streets} streets */
  constructor(streets) {
    this.#streets = streets;
  }

  /** @param {View} view @param {Pose} pose @param {number} scale page pixels for each of the view's */
  place(view, pose, scale) {
    const metres = metresPerPixel(view);
    const sight = Math.hypot(view.width / 2, view.height / 2 + Math.abs(view.camera_offset));
    const radius = Math.ceil(sight * (1 + SPARE));
    const moved = Math.hypot(eastward(this.#centre.x, pose.x), pose.y - this.#centre.y) / metres;
    const key = [radius, metres, scale, this.#streets.version, colour("land")].join();
    if (key !== this.#drawn || !(moved < SPARE * sight)) {
      this.#drawn = key;
      this.#centre = pose;
      const side = Math.ceil(2 * radius * scale * devicePixelRatio);
      Object.assign(this.canvas, { width: side, height: side });
      this.canvas.style.width = this.canvas.style.height = `${2 * radius}px`;
      const context = /** @type {CanvasRenderingContext2D} */ (this.canvas.getContext("2d"));
      const perMetre = side / (2 * radius * metres);
      context.setTransform(perMetre, 0, 0, -perMetre, side / 2, side / 2);
      this.#streets.draw(context, pose, radius * metres, metres);
    }
    const { x, y } = toScreen(view, pose, this.#centre);
    this.canvas.style.transform = `translate(${x - radius}px, ${y - radius}px) rotate(${-upward(view, pose)}rad)`;
  }
}

// The streets between two rows of the screen. They are drawn north up with room to spare, and only moved for each frame.

import {
  cameraPlace,
  EYE_DISTANCE,
  metresPerPixel,
  tilt,
  toFlat,
  upward,
} from "../../../../../connectors/src/main/js/geometry.js";
import { element } from "./dom.js";
import { colour } from "./palette.js";

/** @import { groundAt, Point, Pose } from "../../../../../connectors/src/main/js/geometry.js" */
/** @import { View } from "../../../../../connectors/src/main/js/trip.js" */
/** @import { Streets } from "./streets.js" */

/** @typedef {ReturnType<typeof groundAt>} Edge */

/** The band may move this share of its radius before the streets are drawn again. */
const SPARE = 0.3;
/** Within this many levels, a change of zoom only scales the drawing. */
const ZOOM_STEP = 0.25;
/** Browsers skip pixels, and streets shimmer, where a drawing is shrunk by more than this. */
const MOST_SHRINKING = 2;

export class Band {
  #canvas = element("canvas");
  element = element("div", {}, this.#canvas);
  #streets;
  #view;
  /** The circle round the band's ground, in flat pixels. */
  #ahead;
  #radius;
  /** Pixels of the view that a flat pixel needs at this distance. */
  #resolution;
  /** @type {Point} */
  #centre = { x: NaN, y: NaN };
  #drawn = "";

  /** @param {Streets} streets @param {View} view @param {Edge} near @param {Edge} far */
  constructor(streets, view, near, far) {
    this.#streets = streets;
    this.#view = view;
    this.#ahead = (near.ahead + far.ahead) / 2;
    this.#radius = Math.hypot(far.halfWidth, far.ahead - this.#ahead);
    this.#resolution = Math.min(1, (MOST_SHRINKING * Math.cos(tilt(view))) / near.ratio) / near.ratio;
    // Bands overlap by a pixel, or a seam would show.
    this.element.style.clipPath = `inset(${far.y}px 0 ${view.height - near.y - 1}px)`;
  }

  /** @param {Pose} pose @param {number} scale page pixels for each of the view's */
  place(pose, scale) {
    const view = this.#view;
    const pixel = metresPerPixel(pose.zoom);
    const drawnPixel = metresPerPixel(view.zoom - ZOOM_STEP * Math.ceil((view.zoom - pose.zoom) / ZOOM_STEP));
    const metres = this.#radius * (1 + SPARE) * drawnPixel;
    const side = Math.ceil(2 * this.#radius * (1 + SPARE) * this.#resolution * scale * devicePixelRatio);
    const up = upward(view, pose);
    const key = [metres, side, this.#streets.version, colour("land")].join();
    const old = toFlat(view, pose, this.#centre);
    if (key !== this.#drawn || !(Math.hypot(old.right, old.ahead - this.#ahead) < SPARE * this.#radius)) {
      this.#drawn = key;
      this.#centre = { x: pose.x + this.#ahead * pixel * Math.sin(up), y: pose.y + this.#ahead * pixel * Math.cos(up) };
      Object.assign(this.#canvas, { width: side, height: side });
      const context = /** @type {CanvasRenderingContext2D} */ (this.#canvas.getContext("2d"));
      const perMetre = side / (2 * metres);
      context.setTransform(perMetre, 0, 0, -perMetre, side / 2, side / 2);
      this.#streets.draw(context, this.#centre, metres, drawnPixel);
    }
    const { x, y } = cameraPlace(view);
    const { right, ahead } = toFlat(view, pose, this.#centre);
    this.#canvas.style.transform = `translate(${x}px, ${y}px)
      perspective(${EYE_DISTANCE * view.height}px) rotateX(${tilt(view)}rad)
      translate(${right}px, ${-ahead}px) rotate(${-up}rad) scale(${(2 * metres) / pixel / side}) translate(-50%, -50%)`;
  }
}

// The whole trip, north up, with the viewport on it.

import {
  eastward,
  footprint,
  metresPerPixel,
  poseOnArc,
  upward,
} from "../../../../../connectors/src/main/js/geometry.js";
import { byId, element } from "./dom.js";
import { colour } from "./palette.js";

/** @import { Point } from "../../../../../connectors/src/main/js/geometry.js" */
/** @import { Trip } from "../../../../../connectors/src/main/js/trip.js" */
/** @import { Streets } from "./streets.js" */

/** The map is redrawn only when the trip has grown by this share of a viewport. */
const GRID = 0.25;

export class Overview {
  #canvas = /** @type {HTMLCanvasElement} */ (byId("overview"));
  #backdrop = element("canvas");
  #streets;
  /** @type {Trip | null} */
  #trip = null;
  #arcCount = 0;
  #backdropKey = "";
  #drawn = "";
  /** The trip in map metres from the centre, and the size of the map that it needs. */
  #layout = { centre: { x: 0, y: 0 }, width: 1, height: 1, path: new Path2D() };

  /** @param {Streets} streets */
  constructor(streets) {
    this.#streets = streets;
  }

  /** @param {Trip | null} trip @param {number} time */
  draw(trip, time) {
    if (trip?.arcs.length && (trip !== this.#trip || trip.arcs.length !== this.#arcCount)) {
      this.#layout = layOut(trip);
      this.#arcCount = trip.arcs.length;
    }
    this.#trip = trip;
    const { clientWidth, clientHeight } = this.#canvas;
    const { centre, width, height, path } = this.#layout;
    const metres = Math.max(width / clientWidth, height / clientHeight);
    const backdropKey = [centre.x, centre.y, metres, clientWidth, this.#streets.version, colour("land")].join();
    if (this.#drawn === `${backdropKey} ${time}` || clientWidth === 0) {
      return;
    }
    this.#drawn = `${backdropKey} ${time}`;
    const context = freshContext(this.#canvas);
    const pose = trip?.poseAt(time);
    if (!trip || !pose) {
      return;
    }
    const toCanvas = context
      .getTransform()
      .translate(clientWidth / 2, clientHeight / 2)
      .scale(1 / metres, -1 / metres);
    if (backdropKey !== this.#backdropKey) {
      this.#backdropKey = backdropKey;
      Object.assign(this.#backdrop, { width: this.#canvas.width, height: this.#canvas.height });
      const backdrop = /** @type {CanvasRenderingContext2D} */ (this.#backdrop.getContext("2d"));
      backdrop.setTransform(toCanvas);
      this.#streets.draw(backdrop, centre, (metres * clientWidth) / 2, metres);
    }
    context.drawImage(this.#backdrop, 0, 0, clientWidth, clientHeight);
    context.setTransform(toCanvas);
    Object.assign(context, { strokeStyle: colour("accent"), fillStyle: colour("accent"), lineJoin: "round" });
    context.lineWidth = 2.5 * metres;
    context.stroke(path);

    const { view } = trip;
    const pixel = metresPerPixel(pose.zoom);
    context.translate(eastward(centre.x, pose.x), pose.y - centre.y);
    context.rotate(-upward(view, pose));
    context.arc(0, 0, 4.5 * metres, 0, 2 * Math.PI);
    context.fill();
    context.beginPath();
    const { near, far } = footprint(view);
    [near, far].forEach(({ halfWidth, ahead }) => context.lineTo(-halfWidth * pixel, ahead * pixel));
    [far, near].forEach(({ halfWidth, ahead }) => context.lineTo(halfWidth * pixel, ahead * pixel));
    context.closePath();
    Object.assign(context, { strokeStyle: colour("text"), lineWidth: 1.25 * metres });
    context.stroke();
    context.globalAlpha = 0.12;
    context.fill();
  }
}

/** @param {Trip} trip */
function layOut({ arcs, view }) {
  const origin = poseOnArc(view, arcs[0], arcs[0].start);
  /** @type {Point[]} */
  const points = [origin, ...arcs.map((arc) => poseOnArc(view, arc, arc.end))].map(({ x, y }) => ({
    x: origin.x + eastward(origin.x, x),
    y,
  }));
  const { near, far } = footprint(view);
  // In steps, so that the overview does not breathe with the zoom.
  const zoomedOut = arcs.reduce(
    (most, arc) => Math.max(most, Math.round(2 * (view.zoom - (arc.zoom ?? view.zoom))) / 2),
    0,
  );
  const margin = Math.hypot(2 * far.halfWidth, far.ahead - near.ahead) * metresPerPixel(view.zoom - zoomedOut);
  /** @param {"x" | "y"} axis */
  const extent = (axis) => {
    const cells = points.map((point) => point[axis] / (GRID * margin));
    const low = Math.floor(cells.reduce((a, b) => Math.min(a, b)));
    const high = Math.ceil(cells.reduce((a, b) => Math.max(a, b)));
    return [((low + high) / 2) * GRID * margin, ((high - low) * GRID + 0.9) * margin];
  };
  const [[x, width], [y, height]] = [extent("x"), extent("y")];
  const path = new Path2D();
  points.forEach((point) => path.lineTo(point.x - x, point.y - y));
  return { centre: { x, y }, width, height, path };
}

/** Sizes a canvas to the device's pixels, and returns its cleared context in CSS pixels. @param {HTMLCanvasElement} canvas */
function freshContext(canvas) {
  const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((side) => Math.round(side * devicePixelRatio));
  if (canvas.width !== width || canvas.height !== height) {
    Object.assign(canvas, { width, height });
  }
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  context.reset();
  context.scale(devicePixelRatio, devicePixelRatio);
  return context;
}

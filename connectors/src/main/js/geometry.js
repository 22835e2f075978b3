// The geometry of Wayside's records: Web Mercator metres, and pixels from the screen's top left corner.

/** @import { ArcFields, LabelFields, View } from "./trip.js" */

/**
 * @typedef {{ x: number, y: number }} Point
 * @typedef {Point & { bearing: number, zoom: number }} Pose The bearing is in radians, clockwise from north.
 * @typedef {{ right: number, ahead: number }} Flat A place on the ground, in the pixels of an untilted view from the
 *   camera.
 * @typedef {{ left: number, top: number, width: number, height: number }} Box
 */

const EARTH_RADIUS = 6378137;
const RADIANS = Math.PI / 180;
export const WORLD_WIDTH = 2 * Math.PI * EARTH_RADIUS;
/** The eye's distance from the camera's place, in screen heights, as at MapLibre's default field of view. */
export const EYE_DISTANCE = 1.5;
/** The distance ratios between which a label can be present. */
export const NEAREST = 1 / 4;
export const FARTHEST = 4;

/** @param {{ lon: number, lat: number }} place @returns {Point} */
export function toMap({ lon, lat }) {
  return { x: EARTH_RADIUS * lon * RADIANS, y: EARTH_RADIUS * Math.atanh(Math.sin(lat * RADIANS)) };
}

/** @param {Point} point */
export function toLonLat({ x, y }) {
  return { lon: x / EARTH_RADIUS / RADIANS, lat: Math.atan(Math.sinh(y / EARTH_RADIUS)) / RADIANS };
}

/** The map wraps, so this is the shorter way from one x to another. @param {number} from @param {number} to */
export function eastward(from, to) {
  return to - from - WORLD_WIDTH * Math.round((to - from) / WORLD_WIDTH);
}

/** @param {number} zoom */
export function metresPerPixel(zoom) {
  return WORLD_WIDTH / (512 * 2 ** zoom);
}

/** @param {View} view */
export function leastZoom(view) {
  return view.auto_zoom ?? view.zoom;
}

/** @param {View} view @param {ArcFields} arc @param {number} time @returns {Pose} */
export function poseOnArc(view, arc, time) {
  const share = Math.min(1, Math.max(0, (time - arc.start) / (arc.end - arc.start)));
  const half = (arc.turn * RADIANS * share) / 2;
  const chord = arc.length * share * (half === 0 ? 1 : Math.sin(half) / half);
  const direction = arc.bearing * RADIANS + half;
  const { x, y } = toMap(arc);
  return {
    x: x + chord * Math.sin(direction),
    y: y + chord * Math.cos(direction),
    bearing: direction + half,
    zoom: (arc.zoom ?? view.zoom) + (arc.zoom_change ?? 0) * share,
  };
}

/** The compass direction that points up the screen. @param {View} view @param {Pose} pose */
export function upward(view, pose) {
  return view.north_up ? 0 : pose.bearing;
}

/** In radians. @param {View} view */
export function tilt(view) {
  return (view.pitch ?? 0) * RADIANS;
}

/** The camera's place on the screen. @param {View} view @returns {Point} */
export function cameraPlace(view) {
  return { x: view.width / 2, y: view.height / 2 + view.camera_offset };
}

/** By how much the distance ratio grows with each flat pixel ahead. @param {View} view */
function slope(view) {
  return Math.sin(tilt(view)) / (EYE_DISTANCE * view.height);
}

/** @param {View} view @param {Pose} pose @param {Point} point @returns {Flat} */
export function toFlat(view, pose, point) {
  const east = eastward(pose.x, point.x) / metresPerPixel(pose.zoom);
  const north = (point.y - pose.y) / metresPerPixel(pose.zoom);
  const sin = Math.sin(upward(view, pose));
  const cos = Math.cos(upward(view, pose));
  return { right: east * cos - north * sin, ahead: east * sin + north * cos };
}

/**
 * With the point's distance ratio. At 0 or less it is behind the eye, and its place means nothing.
 * @param {View} view @param {Pose} pose @param {Point} point @returns {Point & { ratio: number }}
 */
export function toScreen(view, pose, point) {
  const { right, ahead } = toFlat(view, pose, point);
  const { x, y } = cameraPlace(view);
  const ratio = 1 + slope(view) * ahead;
  return { x: x + right / ratio, y: y - (ahead * Math.cos(tilt(view))) / ratio, ratio };
}

/** The screen's y at a distance ratio, in a tilted view. @param {View} view @param {number} ratio */
export function rowAt(view, ratio) {
  return cameraPlace(view).y - ((1 - 1 / ratio) * Math.cos(tilt(view))) / slope(view);
}

/** The ground that a row of the screen shows, which must be below the horizon. @param {View} view @param {number} y */
export function groundAt(view, y) {
  const above = (cameraPlace(view).y - y) / Math.cos(tilt(view));
  const ratio = 1 / (1 - slope(view) * above);
  return { y, ratio, ahead: above * ratio, halfWidth: (ratio * view.width) / 2 };
}

/** The edges of the ground in view. No pitch brings the screen's bottom as close as the near limit. @param {View} view */
export function footprint(view) {
  return {
    near: groundAt(view, view.height),
    far: groundAt(view, view.pitch ? Math.max(0, rowAt(view, FARTHEST)) : 0),
  };
}

/** @param {LabelFields} label @param {Point} anchor on the screen @returns {Box} */
export function boxAt({ width, height, dx, dy }, anchor) {
  return { left: anchor.x + dx, top: anchor.y - dy - height, width, height };
}

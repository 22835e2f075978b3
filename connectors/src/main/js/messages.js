// What an app tells Wayside of itself, as JSON for an input topic of the format `json`.

/** Each applies from the beginning, that is as soon as it can, and replaces all that were sent before. */
const AT_ONCE = 0;

/**
 * Send it at the start, and again whenever the screen is turned.
 * @param {string} vehicle
 * @param {{ clientWidth: number, clientHeight: number }} screen the element whose room the map has
 * @param {object} [fields] further fields of a view, such as `preset`, `lead` or `keep_out`
 */
export function viewMessage(vehicle, { clientWidth: width, clientHeight: height }, fields = {}) {
  return { type: "view", vehicle, time: AT_ONCE, at_once: true, width, height, ...fields };
}

/**
 * @param {string} vehicle
 * @param {[number, number][]} points longitudes and latitudes; none withdraws the route
 */
export function routeMessage(vehicle, points) {
  return { type: "route", vehicle, time: AT_ONCE, points };
}

/**
 * @param {string} vehicle
 * @param {{ id: string, text: string, lon: number, lat: number, weight?: number, category?: string }[]} pins
 */
export function pinsMessage(vehicle, pins) {
  return { type: "pins", vehicle, time: AT_ONCE, pins };
}

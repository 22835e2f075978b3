// A marker's colour and symbol by category. Each has a dark colour for light ground, and a light one for dark.

/** @typedef {{ light: string, dark: string, path: string }} Look The path is drawn in strokes, on a grid of 18 by 18. */

const DOT = "M9 8a1 1 0 1 0 0 2 1 1 0 0 0 0-2";
const SLATE = { light: "#566274", dark: "#a9b6c9" };
const BLUE = { light: "#1d63c4", dark: "#86b8ff" };
const TEAL = { light: "#0b7480", dark: "#62cfdb" };
const GREEN = { light: "#2b7a37", dark: "#82d18d" };
const ORANGE = { light: "#b4540a", dark: "#f7ac68" };
const RED = { light: "#c62f3e", dark: "#ff949d" };
const PINK = { light: "#b33184", dark: "#f598d1" };
const VIOLET = { light: "#7048c4", dark: "#bfa6fa" };

/** @type {Map<string, Look>} */
const LOOKS = new Map(
  Object.entries({
    place: { ...SLATE, path: "M9 6a3 3 0 1 0 0 6 3 3 0 0 0 0-6" },
    station: { ...BLUE, path: "M6 11.5V6.2Q6 5 7.2 5h3.6Q12 5 12 6.2v5.3zM6 8.5h6M7.3 11.5 6 13.3M10.7 11.5 12 13.3" },
    stop: { ...BLUE, path: "M5.5 5.5h7v6h-7zM5.5 9h7M7 11.5V13M11 11.5V13" },
    parking: { ...BLUE, path: "M7.2 13V5h2.6a2.3 2.3 0 0 1 0 4.6H7.2" },
    fuel: { ...TEAL, path: "M5.5 13V5H10v8zM5.5 8.2H10M10 10.5h3V7l-1.2-1.2" },
    junction: { ...GREEN, path: "M7.2 13V5M7.2 11.5c0-2.5 4.3-1.5 4.3-5.5" },
    health: { ...RED, path: "M8.4 5.5h1.2v7H8.4zM5.5 8.4h7v1.2h-7z" },
    lodging: { ...PINK, path: "M4.7 6v6.3M4.7 10.5h8.6v1.8M8.7 10.5V8h3q1.6 0 1.6 1.6v.9M6.6 8.5h.1" },
    sight: { ...TEAL, path: "m9 4.7 1.3 2.8 3 .4-2.2 2.1.6 3L9 11.5 6.3 13l.6-3-2.2-2.1 3-.4z" },
    food: { ...ORANGE, path: "M6.7 5v8M5 5v2.3a1.7 1.7 0 0 0 3.4 0V5M12.3 13V5q-2 1.2-2 4.5h2" },
    shop: { ...VIOLET, path: "M5.7 7.5h6.6l.5 5.3H5.2zM7.3 7.5v-1a1.7 1.7 0 0 1 3.4 0v1" },
    leisure: { ...GREEN, path: "M9 4.5 5.7 11h6.6zM9 11v2.5" },
    amenity: { ...SLATE, path: "M9 8.5v4M9 5.7v.1" },
    office: { ...SLATE, path: "M5 7.5h8v5H5zM7.5 7.5V5.7h3v1.8" },
    other: { ...SLATE, path: DOT },
    "": { ...SLATE, path: DOT },
  }),
);

const SPARE_COLOURS = [BLUE, TEAL, GREEN, ORANGE, PINK, VIOLET];
const FLAG = "M6.5 13.5V5h6L11 7l1.5 2h-6";

/**
 * A category of the user's own gets a dot, in a colour that follows from its name.
 * @param {string} category
 * @param {boolean} pinned
 * @returns {Look}
 */
export function lookOf(category, pinned) {
  const known = LOOKS.get(category.toLowerCase());
  if (pinned) {
    return { ...RED, path: known && known.path !== DOT ? known.path : FLAG };
  }
  const hash = [...category].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 9973, 0);
  return known ?? { ...SPARE_COLOURS[hash % SPARE_COLOURS.length], path: DOT };
}

/**
 * @param {Look} look
 * @param {number} size in pixels
 */
export function drawMarker({ path }, size) {
  const [svg, disc, strokes] = ["svg", "circle", "path"].map((tag) =>
    document.createElementNS("http://www.w3.org/2000/svg", tag),
  );
  Object.entries({ viewBox: "0 0 18 18", width: size, height: size, class: "wayside-marker" }).forEach(
    ([name, value]) => svg.setAttribute(name, String(value)),
  );
  Object.entries({ cx: "9", cy: "9", r: "8.4" }).forEach(([name, value]) => disc.setAttribute(name, value));
  strokes.setAttribute("d", path);
  svg.append(disc, strokes);
  return svg;
}

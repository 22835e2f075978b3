// The style sheet's colours for canvases, which cannot use its variables, and the switch between light and dark.

import { byId, element } from "./dom.js";

const dark = matchMedia("(prefers-color-scheme: dark)");
/** @type {Map<string, string>} */
const known = new Map();

/** @param {string} name of a variable in the style sheet */
export function colour(name) {
  if (!known.has(name)) {
    const probe = document.body.appendChild(element("i"));
    probe.style.color = `var(--${name})`;
    known.set(name, getComputedStyle(probe).color);
    probe.remove();
  }
  return /** @type {string} */ (known.get(name));
}

export function enableThemeSwitch() {
  dark.addEventListener("change", () => known.clear());
  byId("theme").addEventListener("click", () => {
    const { dataset } = document.documentElement;
    dataset.theme = (dataset.theme ?? (dark.matches ? "dark" : "light")) === "dark" ? "light" : "dark";
    known.clear();
  });
}

// Small helpers for the page. Users' text reaches it only as text nodes.

import { SECOND } from "../../../../../connectors/src/main/js/trip.js";

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {(Node | string)[]} children
 */
export function element(tag, properties = {}, ...children) {
  const created = Object.assign(document.createElement(tag), properties);
  created.append(...children);
  return created;
}

/** Leaves an unchanged element alone, so that it can be selected and is not announced again. @param {string} id @param {string} text */
export function setText(id, text) {
  if (byId(id).textContent !== text) {
    byId(id).textContent = text;
  }
}

/** Shows a message over the stage, or none for an empty title. */
export function notify(title = "", text = "") {
  byId("notice").hidden = !title;
  setText("notice-title", title);
  setText("notice-text", text);
}

/** @param {number} number @param {string} noun */
export function count(number, noun) {
  return `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
}

/** As m:ss, with tenths on request. @param {number} micros */
export function duration(micros, tenths = false) {
  const seconds = Math.floor((10 * micros) / SECOND) / 10;
  const rest = tenths ? (seconds % 60).toFixed(1).padStart(4, "0") : String(Math.floor(seconds % 60)).padStart(2, "0");
  return `${Math.floor(seconds / 60)}:${rest}`;
}

/** Calls back before each frame, with the seconds since the last. @param {(seconds: number) => void} draw */
export function eachFrame(draw) {
  let last = performance.now();
  const step = () => {
    const now = performance.now();
    requestAnimationFrame(step);
    draw((now - last) / 1000);
    last = now;
  };
  step();
}

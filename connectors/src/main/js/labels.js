// Draws shown labels as elements that fill their published boxes. Style them through the class `wayside-label`.

import { boxAt } from "./geometry.js";
import { adoptLabelStyle } from "./labelstyle.js";
import { drawMarker, lookOf } from "./symbols.js";
import { isPin, SECOND } from "./trip.js";

/** @import { Point } from "./geometry.js" */
/** @import { LabelFields, Span } from "./trip.js" */

const FADE = 0.3 * SECOND;
const FAINTEST = 0.1;
const FONT_FAMILY = "Helvetica, Arial, 'Liberation Sans', sans-serif";
/** Of the line's height. */
const FONT_SIZE = 0.75;

/** Of measured text. A marker may make its box taller. */
const LINE_HEIGHT = 16;

export class LabelLayer {
  /** @type {Map<LabelFields, HTMLElement>} */
  #drawn = new Map();
  #ruler = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));

  /** @param {HTMLElement} parent positioned, and the size of the view */
  constructor(parent) {
    this.element = parent.appendChild(document.createElement("div"));
    this.element.style.cssText = "position:absolute;inset:0;overflow:hidden;pointer-events:none";
    adoptLabelStyle(parent);
  }

  /**
   * A label fades within its own span, so that even fading ones never overlap.
   * @param {Span[]} spans those that hold the time
   * @param {number} time
   * @param {(label: LabelFields) => Point} project gives an anchor's place on the screen
   */
  draw(spans, time, project) {
    const gone = new Set(this.#drawn.keys());
    for (const { label, start, end, show, hide } of spans) {
      gone.delete(label);
      const { style } = this.#drawn.get(label) ?? this.#add(label);
      const { left, top } = boxAt(label, project(label));
      const sinceStart = show?.reason === "trip_start" ? Infinity : time - start;
      const untilEnd = hide?.reason === "trip_end" ? Infinity : end - time;
      style.transform = `translate(${left}px, ${top}px)`;
      style.opacity = String(Math.max(FAINTEST, Math.min(1, sinceStart / FADE, untilEnd / FADE)));
    }
    for (const label of gone) {
      this.#drawn.get(label)?.remove();
      this.#drawn.delete(label);
    }
  }

  clear() {
    this.#drawn.clear();
    this.element.replaceChildren();
  }

  /** @param {LabelFields} label */
  #add(label) {
    const lines = label.text.trim().split(/\r\n|[\n\r\u2028\u2029]/);
    const marker = label.marker_size ?? 0;
    const indent = marker ? (label.text_dx ?? label.dx) - label.dx : 0;
    const lineHeight = (label.height === marker ? LINE_HEIGHT : label.height) / lines.length;
    const font = `${FONT_SIZE * lineHeight}px/${lineHeight}px ${FONT_FAMILY}`;
    this.#ruler.font = font;
    const textWidth = Math.max(1, ...lines.map((line) => this.#ruler.measureText(line).width));

    const box = this.element.appendChild(document.createElement("div"));
    box.className = `wayside-label wayside-${kindOf(label)}`;
    Object.assign(box.dataset, { label: label.label, category: label.category });
    box.style.cssText = `position:absolute;left:0;top:0;width:${label.width}px;height:${label.height}px;
      box-sizing:border-box;padding-left:${indent}px;display:flex;justify-content:center;align-items:center;
      overflow:hidden;white-space:pre;text-align:${marker ? "left" : "center"};
      font-family:${FONT_FAMILY};font-size:${FONT_SIZE * lineHeight}px;line-height:${lineHeight}px`;
    const look = lookOf(label.category, isPin(label));
    box.style.setProperty("--ink", `light-dark(${look.light}, ${look.dark})`);
    if (marker) {
      const { style } = box.appendChild(drawMarker(look, marker));
      style.cssText = `position:absolute;left:${-label.dx - marker / 2}px;bottom:${-label.dy - marker / 2}px`;
    }
    const text = box.appendChild(document.createElement("span"));
    text.dir = "auto";
    text.textContent = lines.join("\n");
    // The box is final, so text that this machine's fonts make too wide is narrowed to fit.
    text.style.transform = `scaleX(${Math.min(1, Math.max(1, label.width - indent - (isPin(label) ? 8 : 4)) / textWidth)})`;
    this.#drawn.set(label, box);
    return box;
  }
}

/** @param {LabelFields} label */
function kindOf(label) {
  if (isPin(label)) {
    return "pin";
  }
  return label.marker_size ? "place" : label.category === "street" ? "street" : "plain";
}

// The report's clock, and its controls for mouse and keyboard.

import { SECOND } from "../../../../../connectors/src/main/js/trip.js";
import { byId, duration, setText } from "./dom.js";

export class Transport {
  /** Microseconds after the trip's start. */
  position = 0;
  #length = 0;
  #playing = false;
  #scrub = /** @type {HTMLInputElement} */ (byId("scrub"));
  #speed = /** @type {HTMLSelectElement} */ (byId("speed"));

  constructor() {
    byId("play").addEventListener("click", () => this.#toggle());
    this.#scrub.addEventListener("input", () => this.seek(this.#scrub.valueAsNumber * SECOND));
    document.addEventListener("keydown", (event) => {
      const { key, target } = event;
      // A list needs its arrow keys, and other controls their space bar.
      const taken =
        target instanceof HTMLSelectElement || (key === " " && target !== document.body && target !== this.#scrub);
      const action = taken || event.ctrlKey || event.metaKey || event.altKey ? undefined : this.#actionOf(event);
      if (action) {
        event.preventDefault();
        action();
      }
    });
  }

  /** @param {number} length @param {number} position */
  load(length, position) {
    this.#length = length;
    this.#scrub.max = String(length / SECOND);
    this.seek(position);
  }

  /** @param {number} position */
  seek(position) {
    this.position = Math.round(Math.max(0, Math.min(this.#length, position)));
  }

  /** Moves on by this much real time if playing, and brings the controls up to date. @param {number} seconds */
  advance(seconds) {
    if (this.#playing) {
      // A hidden tab gets no frames, and should not leap when it returns.
      this.seek(this.position + Math.min(seconds, 0.5) * Number(this.#speed.value) * SECOND);
      this.#playing = this.position < this.#length;
    }
    this.#scrub.valueAsNumber = this.position / SECOND;
    this.#scrub.ariaValueText = duration(this.position);
    setText("play", this.#playing ? "Pause" : "Play");
    setText("clock", `${duration(this.position)} / ${duration(this.#length + 1)}`);
  }

  #toggle() {
    this.#playing = !this.#playing;
    if (this.#playing && this.position === this.#length) {
      this.seek(0);
    }
  }

  /** @param {KeyboardEvent} event @returns {(() => void) | undefined} */
  #actionOf({ key, shiftKey }) {
    const step = (shiftKey ? 10 : 1) * SECOND;
    /** @param {number} by */
    const shift = (by) => () => {
      this.#speed.selectedIndex = Math.max(0, Math.min(this.#speed.length - 1, this.#speed.selectedIndex + by));
    };
    return {
      " ": () => this.#toggle(),
      ArrowLeft: () => this.seek(this.position - step),
      ArrowRight: () => this.seek(this.position + step),
      Home: () => this.seek(0),
      End: () => this.seek(this.#length),
      "+": shift(1),
      "=": shift(1),
      "-": shift(-1),
      c: () => byId("compare").click(),
    }[key];
  }
}

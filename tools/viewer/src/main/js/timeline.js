// A minute of the trip, with a row for each label: when it is on screen, in conflict and shown.

import { SECOND } from "../../../../../connectors/src/main/js/trip.js";
import { byId, count, duration, element, setText } from "./dom.js";

/** @import { Interval, Recording, Story } from "./recording.js" */

const PAGE = 60 * SECOND;
const TICKS = 6;
const WIDTH = 1000;
const SVG = "http://www.w3.org/2000/svg";

export class Timeline {
  /** @type {Recording | null} */
  #recording = null;
  #pageStart = NaN;
  /** @type {Map<Story, HTMLElement>} */
  #rows = new Map();
  /** @type {Story | null} */
  #selected = null;
  #onPick;

  /** @param {(story: Story, time: number | null) => void} onPick with a time if a bar was clicked */
  constructor(onPick) {
    this.#onPick = onPick;
  }

  /** @param {Recording} recording @param {number} time @param {Story | null} selected */
  draw(recording, time, selected) {
    const pageStart = time - ((time - recording.trip.from) % PAGE);
    const turned = recording !== this.#recording || !(Math.abs(pageStart - this.#pageStart) < SECOND);
    if (turned) {
      this.#recording = recording;
      this.#pageStart = Math.round(pageStart);
      this.#fill(recording);
    }
    if (turned || selected !== this.#selected) {
      this.#selected = selected;
      this.#rows.forEach((row, story) => (row.ariaPressed = String(story === selected)));
      this.#reveal(selected && this.#rows.get(selected));
    }
    byId("playhead").style.setProperty("--share", String((time - pageStart) / PAGE));
  }

  /** Scrolls the rows alone, not the page. @param {HTMLElement | null | undefined} row */
  #reveal(row) {
    const lanes = byId("lanes");
    const top = row ? row.offsetTop - lanes.offsetTop : lanes.scrollTop;
    if (top < lanes.scrollTop || top > lanes.scrollTop + lanes.clientHeight - 20) {
      lanes.scrollTop = top - lanes.clientHeight / 2;
    }
  }

  /** @param {Recording} recording */
  #fill({ stories, trip }) {
    const ticks = Array.from({ length: TICKS }, (_, i) => this.#pageStart + (i * PAGE) / TICKS - trip.from);
    byId("axis").replaceChildren(...ticks.map((tick) => element("span", {}, duration(tick))));
    /** @param {Story} story */
    const order = (story) => {
      const [presence] = this.#onPage(story.presences);
      const [show] = this.#onPage(story.shows);
      // Shown labels first, in the order in which they appear.
      return show ? Math.max(show.start, this.#pageStart) : presence.start + 1e3 * PAGE;
    };
    const present = [...stories.values()].filter((story) => this.#onPage(story.presences).length);
    const sorted = present.map((story) => ({ story, rank: order(story) })).sort((a, b) => a.rank - b.rank);
    this.#rows = new Map(sorted.map(({ story }) => [story, this.#row(story)]));
    setText("timeline-title", `Timeline · ${count(present.length, "label")} in this minute`);
    const empty = element("p", { className: "quiet" }, "No label is on screen in this minute.");
    byId("rows").replaceChildren(...(present.length ? this.#rows.values() : [empty]));
  }

  /** @param {Story} story */
  #row(story) {
    const bars = document.createElementNS(SVG, "svg");
    bars.setAttribute("viewBox", `0 0 ${WIDTH} 20`);
    bars.setAttribute("preserveAspectRatio", "none");
    bars.append(
      this.#bars("presence", story.presences, 3, 14),
      this.#bars("shown", story.shows, 3, 10),
      this.#bars("conflict", story.conflicts, 14, 3),
    );
    const name = element("span", { className: "name", dir: "auto" }, story.label.text);
    const row = element("button", { className: "row", value: story.label.label, title: story.label.text }, name, bars);
    row.addEventListener("click", ({ clientX }) => {
      const { left, width } = bars.getBoundingClientRect();
      this.#onPick(story, clientX > left ? this.#pageStart + ((clientX - left) / width) * PAGE : null);
    });
    return row;
  }

  /** @param {string} kind @param {Interval[]} intervals @param {number} top @param {number} height */
  #bars(kind, intervals, top, height) {
    /** @param {number} time */
    const x = (time) => (WIDTH * Math.max(0, Math.min(1, (time - this.#pageStart) / PAGE))).toFixed(1);
    const path = document.createElementNS(SVG, "path");
    path.setAttribute("class", kind);
    path.setAttribute(
      "d",
      this.#onPage(intervals)
        .map(({ start, end }) => `M${x(start)} ${top}H${x(end)}v${height}H${x(start)}Z`)
        .join(""),
    );
    return path;
  }

  /** @template {Interval} T @param {T[]} intervals */
  #onPage(intervals) {
    return intervals.filter(({ start, end }) => start < this.#pageStart + PAGE && end > this.#pageStart);
  }
}

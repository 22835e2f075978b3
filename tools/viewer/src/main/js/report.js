// The replay report: recorded trips to play, question and compare.

import { SECOND, spansAt } from "../../../../../connectors/src/main/js/trip.js";
import { creditOpenStreetMap } from "./credit.js";
import { byId, count, duration, eachFrame, element, notify, setText } from "./dom.js";
import { explain } from "./explain.js";
import { Overview } from "./overview.js";
import { Recording } from "./recording.js";
import { Screen } from "./screen.js";
import { Streets } from "./streets.js";
import { Timeline } from "./timeline.js";
import { Transport } from "./transport.js";

/** @import { View } from "../../../../../connectors/src/main/js/trip.js" */
/** @import { Figures, RecordedTrip, Story } from "./recording.js" */
/** @import { Marker } from "./screen.js" */

/** @typedef {{ trips: RecordedTrip[], leftOut: number, tiles: Record<string, import("./streets.js").Shape[]> }} Report */

/** @param {Report} report */
export function startReport({ trips, leftOut, tiles }) {
  const streets = new Streets(async (column, row) => tiles[`${column},${row}`] ?? []);
  const screen = new Screen(byId("wayside"), streets);
  if (trips.length === 0) {
    document.querySelectorAll("[data-report], aside").forEach((part) => part.remove());
    notify(
      "No trips",
      leftOut ? "The trips are too long for a report." : "A trip takes at least two usable fixes of one vehicle.",
    );
    return;
  }
  notify();
  const plainScreen = new Screen(byId("plain"), streets);
  const overview = new Overview(streets);
  const transport = new Transport();
  const picker = /** @type {HTMLSelectElement} */ (byId("trips"));
  const compare = /** @type {HTMLInputElement} */ (byId("compare"));
  /** @type {Story | null} */
  let selected = null;
  let recording = open();
  const inspect = inspector((story) => (selected = story));
  const timeline = new Timeline((story, time) => {
    selected = story;
    transport.seek(time === null ? transport.position : time - recording.trip.from);
  });

  function open() {
    const data = trips[Math.max(0, picker.selectedIndex)];
    const opened = new Recording(data);
    const { from, until, view, spans } = opened.trip;
    selected = null;
    // A drive that begins far from any label opens where there is something to see.
    transport.load(until - from, spans.length && spans[0].start > from ? spans[spans.length >> 3].start - from : 0);
    const more = leftOut ? ` · ${count(leftOut, "more trip")} left out` : "";
    setText(
      "counts",
      `${duration(until + 1 - from)} min · ${count(spans.length, "show")} · ${describeView(view)}${more}`,
    );
    setText("wayside-figures", describe(data.figures, view.return_after ? "calm return" : "flicker"));
    setText("plain-figures", describe(data.plainFigures, "flicker"));
    creditOpenStreetMap(Object.keys(tiles).length > 0, data.labels[0]);
    return opened;
  }

  picker.append(
    ...trips.map(({ records: [{ vehicle, trip }] }) =>
      element("option", {}, `${vehicle} · ${trip.slice(0, 16).replace("T", " ")} UTC`),
    ),
  );
  picker.addEventListener("change", () => (recording = open()));
  byId("wayside").addEventListener("click", ({ target }) => {
    const label = /** @type {Element} */ (target).closest("[data-label]")?.getAttribute("data-label");
    selected = recording.stories.get(label ?? "") ?? null;
  });
  eachFrame((seconds) => {
    transport.advance(seconds);
    const { trip, plain } = recording;
    const time = trip.from + transport.position;
    byId("plain").hidden = !compare.checked;
    screen.draw(trip, time, trip.shownAt(time), inspect(recording, selected, time));
    if (compare.checked) {
      plainScreen.draw(trip, time, spansAt(plain, time));
    }
    overview.draw(trip, time);
    timeline.draw(recording, time, selected);
  });
}

/** @param {View} view */
function describeView({ zoom, auto_zoom, pitch, lead, model, max_labels }) {
  return [
    auto_zoom ? `zoom ${zoom} to ${auto_zoom}` : `zoom ${zoom}`,
    pitch && `pitch ${pitch}°`,
    lead && `lead ${lead / SECOND} s`,
    model,
    max_labels !== null && `at most ${max_labels}`,
  ]
    .filter(Boolean)
    .join(" · ");
}

/** @param {Figures} figures @param {string} comeback what it is called if a label comes back */
function describe({ score, flickers }, comeback) {
  return `${count(flickers, comeback)} · score ${Math.round(score).toLocaleString("en")}`;
}

/**
 * Returns a function that fills the panel about the selected label, and gives the outlines for it and its witnesses.
 * @param {(story: Story) => void} select
 */
function inspector(select) {
  let written = "";
  /** @param {string | Story} part */
  const toNode = (part) =>
    typeof part === "string"
      ? part
      : element(
          "button",
          { className: "link", dir: "auto", onclick: () => select(part) },
          part.label.text || part.label.label,
        );
  return (/** @type {Recording} */ recording, /** @type {Story | null} */ story, /** @type {number} */ time) => {
    const { shown, sentences } = story
      ? explain(recording, story, time)
      : { shown: false, sentences: [["Click a label, or a row of the timeline, to see why it is shown or hidden."]] };
    setText("why-title", story ? story.label.text : "Why this label?");
    const key = JSON.stringify(sentences.flat().map((part) => (typeof part === "string" ? part : part.label.label)));
    if (key !== written) {
      written = key;
      byId("why-text").replaceChildren(
        ...sentences.map((sentence) => element("p", { className: story ? "" : "quiet" }, ...sentence.map(toNode))),
      );
    }
    /** @type {Marker[]} */
    const witnesses = sentences
      .flat()
      .flatMap((part) =>
        typeof part === "string"
          ? []
          : [{ label: part.label, classes: spansAt(part.shows, time).length ? "witness" : "witness unshown" }],
      );
    return story ? [...witnesses, { label: story.label, classes: shown ? "" : "unshown" }] : [];
  };
}

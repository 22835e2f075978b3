// Why a label is shown or hidden at a time.

import { boxAt, NEAREST, toMap, toScreen } from "../../../../../connectors/src/main/js/geometry.js";
import { spansAt } from "../../../../../connectors/src/main/js/trip.js";
import { duration } from "./dom.js";

/** @import { KeepOut, LabelFields, Span, Trip } from "../../../../../connectors/src/main/js/trip.js" */
/** @import { Recording, Story } from "./recording.js" */

/** @typedef {(string | Story)[]} Sentence A story in it stands for its label's name. */

/** Intervals are found anew from the published arcs, so their times may differ from an event's by rounding. */
const SLACK = 1000;
/** A label that reaches no more than this many pixels into the screen is just leaving or entering it. */
const EDGE = 0.01;

/** The ways not to be present, each with the words for being so, for ceasing to be, and for becoming so. */
const ABSENCES = {
  offScreen: { state: "Off screen", entered: "it came on screen", left: "it leaves the screen" },
  keptOut: { state: "In a keep-out area", entered: "it cleared a keep-out area", left: "it meets a keep-out area" },
  tooFar: { state: "Too far away at this zoom", entered: "it came near enough", left: "it gets too far away" },
};

const OTHER_REASONS = new Map([
  ["room", "there was room for it"],
  ["pinned", "it took its place as a pin"],
]);

/**
 * Why a label is not present, at a time when it is not.
 * @param {Trip} trip
 * @param {LabelFields} label
 * @param {number} time
 */
function absenceAt(trip, label, time) {
  const { view } = trip;
  const pose = trip.poseAt(Math.min(time, trip.until));
  const anchor = pose && toScreen(view, pose, toMap(label));
  if (!anchor || anchor.ratio < NEAREST) {
    return ABSENCES.offScreen;
  }
  const box = boxAt(label, anchor);
  /** @param {KeepOut} area */
  const overlaps = ({ x, y, width, height }) =>
    box.left < x + width && x < box.left + box.width && box.top < y + height && y < box.top + box.height;
  if (!overlaps({ x: EDGE, y: EDGE, width: view.width - 2 * EDGE, height: view.height - 2 * EDGE })) {
    return ABSENCES.offScreen;
  }
  return view.keep_out?.some(overlaps) ? ABSENCES.keptOut : ABSENCES.tooFar;
}

/**
 * @param {Recording} recording @param {Story} story @param {number} time
 * @returns {{ shown: boolean, sentences: Sentence[] }}
 */
export function explain({ trip, stories }, story, time) {
  /** @param {number} moment */
  const at = (moment) => duration(moment - trip.from, true);
  /** @param {string | null | undefined} id */
  const named = (id) => stories.get(id ?? "") ?? String(id);
  /** @param {number} moment */
  const entered = (moment) =>
    moment > trip.from ? absenceAt(trip, story.label, moment - SLACK).entered : "the trip began";
  /** @param {number} moment */
  const left = (moment) => absenceAt(trip, story.label, moment + SLACK).left;
  /** @param {Span} span @returns {Sentence} */
  const began = ({ start, show }) =>
    show?.reason === "unblocked"
      ? [`${at(start)}, when its conflict with `, named(show.witness), " ended."]
      : [`${at(start)}, when ${OTHER_REASONS.get(show?.reason ?? "") ?? entered(start)}.`];
  /** @param {Span} span @returns {Sentence} */
  const ended = ({ end, hide }) =>
    hide?.reason === "blocked"
      ? [`${at(end)}, giving way to `, named(hide.witness), "."]
      : [`${at(end)}, ${hide?.reason === "left" ? `as ${left(end)}` : "with the trip's end"}.`];
  /** @param {number} moment */
  const blockerAt = (moment) =>
    spansAt(story.conflicts, moment).find(({ rival }) => spansAt(rival.shows, moment).length)?.rival;

  const [span] = spansAt(story.shows, time);
  if (span) {
    return {
      shown: true,
      sentences: [
        ["Shown since ", ...began(span)],
        ["It goes at ", ...ended(span)],
      ],
    };
  }
  const [presence] = spansAt(story.presences, time);
  if (!presence) {
    const next = story.presences.find(({ start }) => start > time);
    const { state } = absenceAt(trip, story.label, time);
    return {
      shown: false,
      sentences: [
        [`${state}.`],
        [next ? `It can appear from ${at(next.start)}.` : "It stays out for the rest of the trip."],
      ],
    };
  }
  const own = story.shows.filter(({ start }) => start >= presence.start - SLACK && start < time).at(-1);
  if (own) {
    const pause = trip.view.return_after;
    return {
      shown: false,
      sentences: [
        ["Hidden since ", ...ended(own)],
        [
          typeof pause === "number"
            ? `It may come back ${duration(pause, true)} later, if there is room and it is expected to stay.`
            : "It stays hidden while it is on screen, so that it does not flicker.",
        ],
      ],
    };
  }
  const blocker = blockerAt(time);
  const firstBlocker = blockerAt(presence.start + SLACK);
  const cap = trip.view.max_labels;
  /** @type {Sentence} */
  let reason = ["Hidden by the plan: it would have been brief, or in the way of labels that score more."];
  if (blocker) {
    reason = [
      blocker.label.text === story.label.text && trip.view.repeat_distance
        ? "Hidden, because it would repeat "
        : "Hidden, because it overlaps ",
      blocker,
      ".",
    ];
  } else if (firstBlocker) {
    reason = [
      "Hidden, because it overlapped ",
      firstBlocker,
      ` when ${entered(presence.start)} at ${at(presence.start)}.`,
    ];
  } else if (cap !== null && trip.shownAt(presence.start + SLACK).length >= cap) {
    reason = [`Hidden, because the cap of ${cap} labels was reached when ${entered(presence.start)}.`];
  }
  const rule =
    trip.view.model === "AM3"
      ? "as it comes on screen, or as a shown label moves clear of it"
      : "as it comes on screen";
  return {
    shown: false,
    sentences: [reason, own ? ["It appears at ", ...began(own)] : [`A label may appear only ${rule}.`]],
  };
}

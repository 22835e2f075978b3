// Why a label is shown or hidden at a time.

import { spansAt } from "../../../../../connectors/src/main/js/trip.js";
import { duration } from "./dom.js";

/** @import { Span } from "../../../../../connectors/src/main/js/trip.js" */
/** @import { Recording, Story } from "./recording.js" */

/** @typedef {(string | Story)[]} Sentence A story in it stands for its label's name. */

/** Intervals are found anew from the published arcs, so their times may differ from an event's by rounding. */
const SLACK = 1000;

/**
 * @param {Recording} recording @param {Story} story @param {number} time
 * @returns {{ shown: boolean, sentences: Sentence[] }}
 */
export function explain({ trip, stories }, story, time) {
  /** @param {number} moment */
  const at = (moment) => duration(moment - trip.from, true);
  /** @param {string | null | undefined} id */
  const named = (id) => stories.get(id ?? "") ?? String(id);
  /** @param {Span} span @returns {Sentence} */
  const began = ({ start, show }) =>
    show?.reason === "unblocked"
      ? [`${at(start)}, when its conflict with `, named(show.witness), " ended."]
      : [`${at(start)}, when ${show?.reason === "entered" ? "it came on screen" : "the trip began"}.`];
  /** @param {Span} span @returns {Sentence} */
  const ended = ({ end, hide }) =>
    hide?.reason === "blocked"
      ? [`${at(end)}, giving way to `, named(hide.witness), "."]
      : [`${at(end)}, ${hide?.reason === "left" ? "as it leaves the screen" : "with the trip's end"}.`];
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
    return {
      shown: false,
      sentences: [[next ? `Off screen until ${at(next.start)}.` : "Off screen for the rest of the trip."]],
    };
  }
  const own = story.shows.find(({ start }) => start >= presence.start - SLACK && start < presence.end);
  if (own && own.start < time) {
    return {
      shown: false,
      sentences: [
        ["Hidden since ", ...ended(own)],
        ["It stays hidden while it is on screen, so that it does not flicker."],
      ],
    };
  }
  const blocker = blockerAt(time);
  const firstBlocker = blockerAt(presence.start + SLACK);
  const cap = trip.view.max_labels;
  /** @type {Sentence} */
  let reason = ["Hidden by the plan: it would have been brief, or in the way of labels that score more."];
  if (blocker) {
    reason = ["Hidden, because it overlaps ", blocker, "."];
  } else if (firstBlocker) {
    reason = ["Hidden, because it overlapped ", firstBlocker, ` when it came on screen at ${at(presence.start)}.`];
  } else if (cap !== null && trip.shownAt(presence.start + SLACK).length >= cap) {
    reason = [`Hidden, because the cap of ${cap} labels was reached when it came on screen.`];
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

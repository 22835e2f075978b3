// A recorded trip, with all that a report knows about each of its labels.

import { Trip } from "../../../../../connectors/src/main/js/trip.js";

/** @import { LabelFields, Span, TripStart, WaysideRecord } from "../../../../../connectors/src/main/js/trip.js" */

/**
 * @typedef {{ score: number, flickers: number }} Figures
 * @typedef {object} RecordedTrip Each list of numbers is a run of rows: positions in `labels`, then a start and an end
 *   in microseconds after the trip's start.
 * @property {[TripStart, ...WaysideRecord[]]} records
 * @property {LabelFields[]} labels all that were ever present
 * @property {number[]} presences
 * @property {number[]} conflicts
 * @property {number[]} plain the shows of frame-by-frame placement
 * @property {Figures} figures
 * @property {Figures} plainFigures
 *
 * @typedef {{ start: number, end: number }} Interval
 * @typedef {{ label: LabelFields, presences: Interval[], conflicts: (Interval & { rival: Story })[], shows: Span[] }} Story
 */

export class Recording {
  /** @type {Map<string, Story>} By label id. */
  stories = new Map();
  /** @type {Span[]} */
  plain = [];

  /** @param {RecordedTrip} data */
  constructor(data) {
    const [first, ...rest] = data.records;
    this.trip = new Trip(first);
    rest.forEach((record) => this.trip.add(record));
    /** @type {Story[]} */
    const stories = data.labels.map((label) => ({ label, presences: [], conflicts: [], shows: [] }));
    stories.forEach((story) => this.stories.set(story.label.label, story));
    this.trip.spans.forEach((span) => this.stories.get(span.label.label)?.shows.push(span));

    /** @param {number[]} rows @param {number} labels @param {(interval: Interval, ...about: Story[]) => void} take */
    const unpack = (rows, labels, take) => {
      for (let i = 0; i < rows.length; i += labels + 2) {
        const interval = { start: first.time + rows[i + labels], end: first.time + rows[i + labels + 1] };
        take(interval, ...rows.slice(i, i + labels).map((position) => stories[position]));
      }
    };
    unpack(data.presences, 1, (interval, story) => story.presences.push(interval));
    unpack(data.conflicts, 2, (interval, one, other) => {
      one.conflicts.push({ ...interval, rival: other });
      other.conflicts.push({ ...interval, rival: one });
    });
    unpack(data.plain, 1, (interval, { label }) => this.plain.push({ ...interval, label }));
  }
}

// One trip, built from its records. Times are microseconds since the epoch.

import { poseOnArc } from "./geometry.js";

/**
 * @typedef {{ x: number, y: number, width: number, height: number }} KeepOut
 * @typedef {{ width: number, height: number, zoom: number, camera_offset: number, north_up: boolean,
 *   padding: number, model: string, max_labels: number | null, pitch?: number | null, auto_zoom?: number | null,
 *   keep_out?: KeepOut[] | null, lead?: number | null, return_after?: number | null,
 *   repeat_distance?: number | null }} View
 * @typedef {{ start: number, end: number, lon: number, lat: number, bearing: number, turn: number,
 *   length: number, zoom?: number | null, zoom_change?: number | null }} ArcFields
 * @typedef {{ label: string, text: string, lon: number, lat: number, width: number, height: number, dx: number,
 *   dy: number, weight: number, category: string, marker_size?: number | null, text_dx?: number | null }} LabelFields
 * @typedef {{ time: number, reason: string, witness?: string | null }} Change
 * @typedef {{ vehicle: string, trip: string, seq: number }} Envelope
 *
 * @typedef {Envelope & View & { type: "trip_start", time: number }} TripStart
 * @typedef {Envelope & { type: "snapshot", trip_start: number, time: number, view: View, camera: ArcFields | null,
 *   labels: (LabelFields & { time: number })[] }} Snapshot
 * @typedef {TripStart | Snapshot | (Envelope & (
 *   | (ArcFields & { type: "camera" })
 *   | (Change & LabelFields & { type: "show" })
 *   | (Change & { type: "hide", label: string })
 *   | (Change & { type: "trip_end" })))} WaysideRecord
 *
 * @typedef {{ label: LabelFields, start: number, end: number, show?: Change, hide?: Change }} Span
 *   The time for which a label is shown. Its end is Infinity until it is known.
 */

export const SECOND = 1e6;

/** @param {LabelFields} label */
export const isPin = ({ label }) => label.startsWith("pin:");

export class Trip {
  /** @type {ArcFields[]} */
  arcs = [];
  /** @type {Span[]} In order of their starts. */
  spans = [];
  /** @type {string | null} Why the trip ended, once it has. */
  endReason = null;
  /** @type {Map<string, Span>} */
  #open = new Map();

  /** @param {TripStart | Snapshot} first */
  constructor(first) {
    this.vehicle = first.vehicle;
    this.id = first.trip;
    this.seq = first.seq;
    /** @type {View} */
    this.view = first.type === "snapshot" ? first.view : first;
    /** The trip can be drawn from this time… */
    this.from = first.time;
    /** …up to this one. An arc comes before its events, so the last arc may still get some. */
    this.until = first.type === "snapshot" && first.camera ? first.time : first.time - 1;
    if (first.type === "snapshot") {
      this.arcs.push(...(first.camera ? [first.camera] : []));
      first.labels.forEach((label) => this.#show({ label, start: label.time, end: Infinity }));
    }
  }

  /**
   * Takes the trip's next record. Returns false, and changes nothing, for any other.
   * @param {WaysideRecord} record
   */
  add(record) {
    if (record.trip !== this.id || record.seq !== this.seq + 1) {
      return false;
    }
    this.seq = record.seq;
    if (record.type === "camera") {
      this.arcs.push(record);
    } else if (record.type === "show") {
      this.#show({ label: record, start: record.time, end: Infinity, show: record });
    } else if (record.type === "hide") {
      Object.assign(this.#open.get(record.label) ?? {}, { end: record.time, hide: record });
      this.#open.delete(record.label);
    } else if (record.type === "trip_end") {
      this.endReason = record.reason;
    }
    // More records of the same instant may follow, and at the trip's very end nothing is shown.
    this.until = Math.max(this.until, ((record.type === "camera" ? record.start : record.time) ?? 0) - 1);
    return true;
  }

  /** Another trip has begun, so no more records will come. The stream may skip the trip's end. */
  close() {
    this.until = Math.max(this.until, this.#lastOfArcs());
  }

  /**
   * The last time that can be drawn. With a lead that is the last arc's end: its events are sent with it, and waiting
   * for the next arc to be sure of them would take a whole fix interval out of the lead.
   */
  get reach() {
    return this.view.lead ? Math.max(this.until, this.#lastOfArcs()) : this.until;
  }

  /** Null for a time whose records have not come. @param {number} time */
  poseAt(time) {
    let low = 0;
    for (let high = this.arcs.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      [low, high] = this.arcs[middle].start <= time ? [middle, high] : [low, middle - 1];
    }
    return this.arcs.length === 0 || time > this.reach ? null : poseOnArc(this.view, this.arcs[low], time);
  }

  /** @param {number} time */
  shownAt(time) {
    return spansAt(this.spans, time);
  }

  /** Keeps a long live trip's memory bounded. @param {number} time */
  forgetBefore(time) {
    this.from = Math.max(this.from, time);
    this.arcs = this.arcs.filter((arc) => arc.end >= time);
    this.spans = this.spans.filter((span) => span.end >= time);
  }

  #lastOfArcs() {
    return (this.arcs.at(-1)?.end ?? 0) - 1;
  }

  /** @param {Span} span */
  #show(span) {
    this.spans.push(span);
    this.#open.set(span.label.label, span);
  }
}

/** @template {{ start: number, end: number }} T @param {T[]} spans @param {number} time */
export function spansAt(spans, time) {
  return spans.filter((span) => span.start <= time && time < span.end);
}

// Plays a vehicle's records as they come: at the present moment if they lead it, and else a little behind the newest.
// The Java client's Playback does the same.

import { DEVICE_CLOCK, Schedule } from "./schedule.js";
import { SECOND, Trip } from "./trip.js";

/** @import { Snapshot, TripStart, WaysideRecord } from "./trip.js" */

const LEAST_LAG = 2 * SECOND;
/** Further behind than this many lags, playing jumps ahead. */
const JUMP_LAGS = 20;
/** Being off schedule is made good over about this long, at a rate within these limits. */
const CATCH_UP = 3 * SECOND;
const SLOWEST = 0.75;
const FASTEST = 2;
/** The rate takes about this many seconds to follow. */
const RESPONSE = 0.5;
/** At normal speed, easing off begins this far before the records end. */
const BRAKING = 0.3 * SECOND;
/** After this many seconds without a frame, as in a hidden tab, there is no motion to keep smooth. */
const LONGEST_FRAME = 1;
const KEPT = 1800 * SECOND;
const RETRY_MS = 2000;
/** The server writes at least every five seconds. */
const SILENCE_MS = 15_000;

export class Player {
  /** @type {{ trip: Trip, schedule: Schedule | null }[]} The trip being drawn, and those that wait for their turn. */
  #queue = [];
  #clock;
  #playing = false;
  #time = NaN;
  #rate = 1;
  #lag = LEAST_LAG;

  constructor(clock = DEVICE_CLOCK) {
    this.#clock = clock;
  }

  /** The trip to draw. Null before the first snapshot or trip start, and after a gap in `seq`. */
  get trip() {
    return this.#queue.at(0)?.trip ?? null;
  }

  /** Takes a snapshot or a record of one vehicle. @param {WaysideRecord} record */
  add(record) {
    const newest = this.#queue.at(-1);
    if (record.type === "snapshot" || record.type === "trip_start") {
      this.#open(record);
    } else if (!newest?.trip.add(record)) {
      this.#queue = [];
    } else if (record.type === "camera") {
      newest.schedule?.note(record.end);
      // Sparse fixes come as long arcs, which need a longer lag to bridge.
      this.#lag = Math.max(LEAST_LAG, 1.5 * (record.end - record.start), 0.9 * this.#lag);
    }
  }

  /** Until the next {@link advance}, the trip to draw is always the newest. */
  pause() {
    this.#playing = false;
    this.#queue.splice(0, this.#queue.length - 1);
  }

  /** Moves on by this much real time, and returns the time to draw. @param {number} seconds */
  advance(seconds) {
    this.#playing = true;
    const newest = this.#queue.findLast(({ trip }) => trip.arcs.length) ?? this.#queue.at(0);
    if (!newest) {
      return NaN;
    }
    const due = newest.schedule?.due(BRAKING) ?? null;
    if (due === null) {
      this.#trail(newest.trip, seconds);
    } else {
      this.#keepTime(due, newest.trip.reach, seconds);
    }
    while (
      this.#queue[0] !== newest &&
      this.#time > Math.min(this.#queue[0].trip.reach, this.#queue[1].trip.from - 1)
    ) {
      this.#queue.shift();
    }
    const [{ trip }] = this.#queue;
    this.#time = Math.max(trip.from, Math.min(trip.reach, this.#time));
    if (this.#time - trip.from > 2 * KEPT) {
      trip.forgetBefore(this.#time - KEPT);
    }
    return this.#time;
  }

  /** @param {TripStart | Snapshot} first */
  #open(first) {
    const trip = new Trip(first);
    const last = this.#queue.at(-1)?.trip;
    if (last?.id === trip.id) {
      // After a reconnect the same trip goes on where it was.
      this.#queue.pop();
    } else if (this.#playing && last && trip.from > last.from && trip.from <= last.reach + this.#lag) {
      last.close();
    } else {
      this.#queue = [];
      this.#time = NaN;
    }
    this.#queue.push({ trip, schedule: trip.view.lead ? new Schedule(trip.view.lead, this.#clock) : null });
    if (!this.#playing) {
      this.pause();
    }
  }

  /**
   * The speed follows the lag, so it suits a stream at any pace, and eases to a halt if the records stop.
   * @param {Trip} trip @param {number} seconds
   */
  #trail({ reach, endReason }, seconds) {
    if (!(reach - this.#time < JUMP_LAGS * this.#lag)) {
      this.#time = reach - this.#lag;
    }
    const wanted = Math.max(endReason ? 1 : 0, (reach - this.#time) / this.#lag);
    this.#rate += (wanted - this.#rate) * Math.min(1, seconds);
    this.#time += this.#rate * seconds * SECOND;
  }

  /** @param {number} due @param {number} reach @param {number} seconds */
  #keepTime(due, reach, seconds) {
    const nearest = Math.min(due, reach - BRAKING);
    if (!(nearest - this.#time < JUMP_LAGS * this.#lag) || (seconds > LONGEST_FRAME && nearest > this.#time)) {
      this.#time = nearest;
      this.#rate = 1;
      return;
    }
    const behind = due - (this.#time + seconds * SECOND);
    const wanted = Math.max(SLOWEST, Math.min(FASTEST, 1 + behind / CATCH_UP));
    this.#rate += (wanted - this.#rate) * Math.min(1, seconds / RESPONSE);
    // Even braking, which comes to rest just where the records end.
    this.#rate = Math.min(this.#rate, Math.sqrt(Math.max(0, reach - this.#time) / BRAKING));
    this.#time += this.#rate * seconds * SECOND;
  }
}

/**
 * Reads one vehicle from a Wayside viewer's stream, and reconnects by itself. Returns a function that stops it.
 * @param {string} server such as `http://localhost:8080/`
 * @param {string} vehicle
 * @param {(record: WaysideRecord) => void} onRecord
 * @param {(connected: boolean) => void} [onConnection]
 */
export function follow(server, vehicle, onRecord, onConnection = () => {}) {
  const url = new URL("api/stream", server);
  url.searchParams.set("vehicle", vehicle);
  /** @type {EventSource} */
  let source;
  /** @type {ReturnType<typeof setTimeout>} */
  let timer;
  /** @param {() => void} action @param {number} delay */
  const schedule = (action, delay) => {
    clearTimeout(timer);
    timer = setTimeout(action, delay);
  };
  // EventSource gives up after an HTTP error and misses a dead link, so both are handled here.
  const retry = () => {
    source.close();
    onConnection(false);
    schedule(connect, RETRY_MS);
  };
  const connect = () => {
    source = new EventSource(url);
    schedule(retry, SILENCE_MS);
    source.onopen = () => onConnection(true);
    source.onerror = retry;
    source.onmessage = (event) => {
      schedule(retry, SILENCE_MS);
      JSON.parse(event.data).forEach((/** @type {WaysideRecord} */ record) => onRecord(record));
    };
  };
  connect();
  return () => {
    clearTimeout(timer);
    source.close();
  };
}

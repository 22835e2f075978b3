// Which moment of a trip with a lead is due now, judged by the device's clock and by when the trip's arcs arrive.

import { SECOND } from "./trip.js";

/**
 * @typedef {{ steady: () => number, wall: () => number }} Clock In microseconds: from any origin without steps, and
 *   since the epoch.
 * @typedef {{ at: number, before: number, reach: number }} Delivery Arcs that came together: when, by the steady clock,
 *   and the trip's time up to which there were arcs before and after.
 */

/** @type {Clock} */
export const DEVICE_CLOCK = { steady: () => performance.now() * 1000, wall: () => Date.now() * 1000 };

const ONE_DELIVERY = 0.1 * SECOND;
const DELIVERIES_KEPT = 20;
/** If the quickest fix took this long by the wall clock, that clock is believed. */
const LEAST_LATENCY = -0.25 * SECOND;
const MOST_LATENCY = 3 * SECOND;
/** Otherwise the quickest fix is taken to have needed this long. */
const USUAL_LATENCY = 0.25 * SECOND;
/** A trip whose time gains or loses more than this share, and a second, on the clock is a replay at another speed. */
const MOST_DRIFT = 0.2;

export class Schedule {
  /** @type {Delivery[]} */
  #deliveries = [];
  #lead;
  #clock;

  /** @param {number} lead @param {Clock} clock */
  constructor(lead, clock) {
    this.#lead = lead;
    this.#clock = clock;
  }

  /** Notes that an arc has just come. @param {number} end */
  note(end) {
    const at = this.#clock.steady();
    const last = this.#deliveries.at(-1);
    if (last && at - last.at < ONE_DELIVERY) {
      last.reach = end;
    } else {
      this.#deliveries.push({ at, before: last?.reach ?? Infinity, reach: end });
      this.#deliveries.splice(0, this.#deliveries.length - DELIVERIES_KEPT);
    }
  }

  /**
   * The present by the vehicle's clock, or as near to it as most deliveries have come in time for. Null unless the trip
   * comes at the speed at which it is driven.
   * @param {number} reserve by which a delivery must be early
   */
  due(reserve) {
    if (this.#deliveries.length === 0 || this.#drifts()) {
      return null;
    }
    const now = this.#clock.steady();
    const byQuickest = now + bestOffset(this.#deliveries) - this.#lead;
    const latency = this.#clock.wall() - byQuickest;
    const present = byQuickest + (latency >= LEAST_LATENCY && latency <= MOST_LATENCY ? latency : USUAL_LATENCY);
    // The latest quarter is left to easing off, or one hiccup would hold the map back for long.
    const inTime = this.#deliveries.map(({ at, before }) => before - at).sort((a, b) => a - b);
    return Math.min(present, now + inTime[inTime.length >> 2] - reserve);
  }

  #drifts() {
    const half = this.#deliveries.length >> 1;
    const [older, newer] = [this.#deliveries.slice(0, half), this.#deliveries.slice(half)];
    return (
      half > 1 && Math.abs(bestOffset(newer) - bestOffset(older)) > SECOND + MOST_DRIFT * (newer[0].at - older[0].at)
    );
  }
}

/** How far the quickest of these reached past the steady clock. @param {Delivery[]} deliveries */
function bestOffset(deliveries) {
  return Math.max(...deliveries.map(({ at, reach }) => reach - at));
}

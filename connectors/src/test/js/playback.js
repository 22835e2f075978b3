// The player, on a fake clock. BrowserTest.java runs this file.

import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { Player } from "../../main/js/player.js";

const EPOCH = 1_700_000_000;
const FRAMES = 50;
const micros = (seconds) => Math.round((EPOCH + seconds) * 1e6);

/** From 0.2 to 0.6 s, unevenly. */
const usualLatency = (fix) => 0.2 + 0.4 * ((fix * 0.618) % 1);

/**
 * A trip's records, each with the true second at which it arrives. Its fixes are from `first` to `last`, and its camera
 * starts at `start`.
 */
function trip({
  first = 0,
  start = first,
  last = 90,
  every = 1,
  lead = 2,
  arrival = (fix) => fix + usualLatency(fix),
  width = 640,
  end,
}) {
  const records = [];
  const add = (fix, fields) =>
    records.push({
      at: arrival(fix),
      record: { vehicle: "car", trip: `from ${start}`, seq: records.length, ...fields },
    });
  add(first + every, { type: "trip_start", time: micros(start), width, zoom: 16, lead: lead ? lead * 1e6 : null });
  let reached = start;
  for (let fix = first + every; fix <= last; fix += every) {
    const until = lead ? fix + lead : fix - every;
    if (until > reached) {
      add(fix, {
        type: "camera",
        start: micros(reached),
        end: micros(until),
        lon: 0,
        lat: 0,
        bearing: 0,
        turn: 0,
        length: 9,
      });
      reached = until;
    }
  }
  if (end) {
    add(last, { type: "trip_end", time: micros(reached), reason: end });
  }
  return records;
}

/** The frames that a device draws, each with the true second `now`, the drawn second `time`, and the rate. */
function play(records, { from = 0, until = 90, clockError = () => 0, hidden = () => false } = {}) {
  let now = from;
  let lastFrame = from;
  const player = new Player({ steady: () => (now + 77) * 1e6, wall: () => micros(now + clockError(now)) });
  const coming = [...records];
  const frames = [];
  for (let frame = from * FRAMES; frame <= until * FRAMES; frame++) {
    now = frame / FRAMES;
    while (coming[0]?.at <= now) {
      player.add(coming.shift().record);
    }
    if (!hidden(now)) {
      const drawn = player.advance(now - lastFrame);
      lastFrame = now;
      if (player.trip?.poseAt(drawn)) {
        const time = drawn / 1e6 - EPOCH;
        frames.push({ now, time, rate: (time - frames.at(-1)?.time) * FRAMES, trip: player.trip });
      }
    }
  }
  return frames;
}

const between = (frames, from, until = Infinity) => frames.filter(({ now }) => now >= from && now <= until);

function assertWithin(values, least, most) {
  assert.ok(values.length > 0);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  assert.ok(low >= least && high <= most, `${low} to ${high} is not within ${least} to ${most}`);
}

const assertBehind = (frames, least, most) =>
  assertWithin(
    frames.map(({ now, time }) => now - time),
    least,
    most,
  );
const assertRate = (frames, least, most) =>
  assertWithin(
    frames.slice(1).map(({ rate }) => rate),
    least,
    most,
  );

/** No frame is missing, and the rate changes little from each to the next. */
function assertSmooth(frames) {
  assert.equal(frames.length - 1, Math.round((frames.at(-1).now - frames[0].now) * FRAMES));
  assertWithin(
    frames.slice(2).map(({ rate }, i) => rate - frames[i + 1].rate),
    -0.1,
    0.1,
  );
}

describe("with a lead", () => {
  it("draws the present from the first frame", () => {
    const frames = play(trip({}));
    assertBehind(frames, -0.02, 0.02);
    assertRate(frames, 0.98, 1.02);
  });

  it("draws the present when delivery is slow, or in bursts, or the fixes are sparse", () => {
    for (const options of [
      { lead: 4, arrival: (fix) => fix + 2.5 },
      { lead: 7, arrival: (fix) => 5 * Math.ceil(fix / 5) + 0.5 },
      { lead: 6, every: 5 },
      { lead: 1, every: 0.125, arrival: (fix) => fix + 0.3 },
    ]) {
      assertBehind(between(play(trip(options)), 10), -0.02, 0.02);
    }
  });

  for (const error of [-3600, -180, -5, 5, 180, 86400 * 365]) {
    it(`does not mind that the two clocks differ by ${error} s`, () => {
      const frames = play(trip({}), { clockError: () => error });
      assertBehind(frames, -0.25, 0.25);
      assertBehind(between(frames, 15), -0.1, 0.1);
      assertRate(frames, 0.9, 1.1);
    });
  }

  it("does not mind the device's clock being set", () => {
    const frames = play(trip({}), { clockError: (now) => (now < 30 ? -600 : now < 60 ? 0 : 600) });
    assertBehind(frames, -0.25, 0.25);
    assertSmooth(frames);
  });

  it("joins in mid-trip at the present", () => {
    assertBehind(play(trip({}), { from: 40.1 }), -0.02, 0.02);
    assertBehind(between(play(trip({}), { from: 40.1, clockError: () => 300 }), 45), -0.25, 0.25);
  });

  for (const error of [0, 300]) {
    it(`eases to a halt while records are late, and catches up gently, with a clock off by ${error} s`, () => {
      const arrival = (fix) => (fix > 30 && fix < 36 ? 36 + (fix - 30) / 20 : fix + usualLatency(fix));
      const frames = play(trip({ arrival }), { clockError: () => error });
      assertSmooth(frames);
      assertRate(frames, 0, 2);
      assertRate(between(frames, 33, 36), 0, 0);
      assertBehind(between(frames, 48), -0.25, 0.25);
    });
  }

  it("plays steadily a little behind if the lead is too short", () => {
    const frames = between(play(trip({ lead: 1, arrival: (fix) => fix + 1 + usualLatency(fix) })), 15);
    assertBehind(frames, 1.5, 2);
    assertRate(frames, 0.8, 1.1);
  });

  it("is at the present as soon as a hidden tab is back", () => {
    assertBehind(play(trip({}), { hidden: (now) => now > 20 && now < 45 }), -0.02, 0.02);
  });

  it("plays a trip to its very end", () => {
    const frames = play(trip({ last: 20, end: "ended" }), { until: 25 });
    assertSmooth(frames);
    assertWithin([frames.at(-1).time], 21.9999, 22);
  });

  it("changes to a trip that begins before the old camera has ended, when its time has come", () => {
    const frames = play([...trip({ last: 20, lead: 5, end: "ended" }), ...trip({ first: 21, start: 23, lead: 5 })]);
    assertBehind(frames, -0.02, 0.02);
    assert.ok(frames.every(({ time, trip }) => trip.id === (time < 23 ? "from 0" : "from 23")));
  });

  it("changes at once, without going back, to a trip whose start has passed", () => {
    const frames = play([...trip({ last: 20, lead: 5, end: "ended" }), ...trip({ first: 21, lead: 5 })]);
    assertBehind(frames, -0.02, 0.02);
    assert.ok(between(frames, 22.7).every(({ trip }) => trip.id === "from 21"));
  });
});

describe("a trip that takes over", () => {
  for (const [before, after, seam] of [
    [2, 2, 32],
    [2, 0, 32],
    [0, 2, 29],
    [0, 0, 29],
  ]) {
    // The viewer's stream skips an end that a new trip follows at once.
    for (const end of ["reconfigured", null]) {
      it(`is drawn from the seam, from a lead of ${before} to ${after} s, ${end ? "after" : "without"} an end`, () => {
        const old = trip({ last: 30, lead: before, end });
        const frames = play([...old, ...trip({ first: 30, start: seam, lead: after, width: 480 })]);
        assertSmooth(between(frames, 10));
        assert.ok(frames.every(({ time, trip }) => trip.view.width === (time < seam ? 640 : 480)));
        assertBehind(between(frames, 50), ...(after ? [-0.1, 0.1] : [3, 6]));
      });
    }
  }

  it("is the trip to draw at once while nothing plays", () => {
    const player = new Player();
    trip({ last: 30 }).forEach(({ record }) => player.add(record));
    player.advance(0);
    player.pause();
    trip({ first: 30, start: 32 }).forEach(({ record }) => player.add(record));
    assert.equal(player.trip.id, "from 32");
  });
});

for (const lead of [0, 2]) {
  describe(`an old drive with a lead of ${lead} s`, () => {
    const clockError = () => 1e8;

    for (const speed of [0.5, 1, 2, 10]) {
      it(`plays evenly at speed ${speed}`, () => {
        const records = trip({ lead, last: 90 * speed, arrival: (fix) => Math.ceil((5 * fix) / speed) / 5 });
        assertRate(between(play(records, { clockError }), 25), 0.7 * speed, 1.3 * speed);
      });
    }

    it("that comes all at once plays its last seconds", () => {
      const frames = play(trip({ lead, last: 600, arrival: () => 1, end: "ended" }), { clockError, until: 10 });
      const end = lead ? 602 : 599;
      assertWithin([frames[0].time], end - 3, end - 1);
      assertWithin([frames.at(-1).time], end - 0.001, end);
    });

    it("that is published again plays again", () => {
      const again = trip({ lead, last: 40, arrival: (fix) => fix + 50 });
      const frames = between(play([...trip({ lead, last: 40, end: "ended" }), ...again], { clockError }), 65, 85);
      assertBehind(frames, 49.5, 55);
      assertRate(frames, 0.7, 1.3);
    });
  });
}

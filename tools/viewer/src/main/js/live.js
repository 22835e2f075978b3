// The live viewer: the fleet from the server's list, and one vehicle from its stream.

import { follow, Player } from "../../../../../connectors/src/main/js/player.js";
import { byId, count, eachFrame, element, notify, setText } from "./dom.js";
import { Overview } from "./overview.js";
import { SECOND } from "../../../../../connectors/src/main/js/trip.js";
import { creditOpenStreetMap } from "./credit.js";
import { Screen } from "./screen.js";
import { Streets } from "./streets.js";

/**
 * @typedef {{ vehicle: string, state: "driving" | "ended" | "waiting", labels: number }} Vehicle
 * @typedef {{ kafka: boolean, streets: boolean, driving: number, labels: number, matching: number,
 *   vehicles: Vehicle[] }} Fleet
 */

const POLL_MS = 1000;
const PATIENCE_MS = 10_000;

/** @param {string} path */
async function load(path) {
  const response = await fetch(path, { signal: AbortSignal.timeout(PATIENCE_MS) });
  if (!response.ok) {
    throw new Error(`${path}: ${response.status}`);
  }
  return response.json();
}

export function startLive() {
  const streets = new Streets((column, row) => load(`api/streets?column=${column}&row=${row}`));
  const screen = new Screen(byId("wayside"), streets);
  const overview = new Overview(streets);
  const search = /** @type {HTMLInputElement} */ (byId("search"));
  /** @type {Fleet | null | undefined} Undefined before the first answer, and null while the server is away. */
  let fleet;
  let vehicle = "";
  let player = new Player();
  let streaming = true;
  /** False from a lost connection until the next record: a server that comes back may no longer know the trip. */
  let current = false;
  let stop = () => {};

  /** @param {string} chosen */
  function choose(chosen) {
    stop();
    vehicle = chosen;
    player = new Player();
    stop = follow(
      location.href,
      chosen,
      (record) => {
        current = true;
        player.add(record);
      },
      (connected) => {
        streaming = connected;
        current &&= connected;
      },
    );
    history.replaceState(null, "", `?${new URLSearchParams({ vehicle })}`);
    listVehicles(fleet?.vehicles ?? [], vehicle, choose);
  }

  async function poll() {
    fleet = /** @type {Fleet | null} */ (
      await load(`api/fleet?${new URLSearchParams({ q: search.value })}`).catch(() => null)
    );
    setTimeout(poll, POLL_MS);
    if (fleet) {
      const first = fleet.vehicles.find(({ state }) => state === "driving") ?? fleet.vehicles[0];
      if (!vehicle && first) {
        choose(first.vehicle);
      }
      listVehicles(fleet.vehicles, vehicle, choose);
      setText("counts", `${count(fleet.driving, "vehicle")} driving · ${count(fleet.labels, "label")} shown`);
      const unlisted = fleet.matching - fleet.vehicles.length;
      setText(
        "more",
        unlisted > 0
          ? `And ${unlisted.toLocaleString("en")} more; search to narrow the list.`
          : fleet.matching
            ? ""
            : "None found.",
      );
    }
  }

  /** The status, and what to say over the stage. @param {number} time */
  function situation(time) {
    if (fleet === null || !streaming) {
      return ["Disconnected", "Disconnected", "The viewer's server does not answer. This page reconnects by itself."];
    } else if (!fleet) {
      return ["Connecting", "Connecting"];
    } else if (!fleet.kafka) {
      return ["No Kafka", "Kafka does not answer", "The viewer keeps trying."];
    } else if (!vehicle) {
      return ["Live", "No vehicles yet", "Trips appear here as soon as the job publishes them."];
    } else if (fleet.vehicles.some((next) => next.vehicle === vehicle && next.state === "waiting")) {
      return ["Live", "Waiting", `Some records of ${vehicle} are missing. It goes on from its next snapshot.`];
    } else if (!current || !player.trip?.arcs.length) {
      return ["Live", "Waiting", `${vehicle} has no trip under way.`];
    } else if (player.trip.endReason && time >= player.trip.reach) {
      return ["Live", "The trip is over", `Reason: ${player.trip.endReason}. The next one will appear here.`];
    }
    return ["Live"];
  }

  const linked = new URLSearchParams(location.search).get("vehicle");
  if (linked) {
    choose(linked);
  }
  poll();
  eachFrame((seconds) => {
    const time = player.advance(seconds);
    const spans = player.trip?.shownAt(time) ?? [];
    screen.draw(player.trip, time, spans);
    overview.draw(player.trip, time);
    const [status, ...notice] = situation(time);
    setText("status", status);
    byId("status").classList.toggle("good", status === "Live");
    notify(...notice);
    setText("wayside-title", vehicle || "Driver's view");
    setText(
      "wayside-figures",
      player.trip
        ? `${count(spans.length, "label")} · ${new Date(time / 1000).toISOString().slice(11, 19)} UTC · ${describeLag(time)}`
        : "",
    );
    creditOpenStreetMap(fleet?.streets ?? false, spans[0]?.label);
  });
}

/** @param {number} time that is drawn */
function describeLag(time) {
  const seconds = Date.now() / 1000 - time / SECOND;
  const size = Math.abs(seconds);
  const amount =
    size < 100
      ? `${size.toFixed(1)} s`
      : size < 7200
        ? `${Math.round(size / 60)} min`
        : size < 172_800
          ? `${Math.round(size / 3600)} h`
          : count(Math.round(size / 86_400), "day");
  return `${amount} ${seconds > -0.05 ? "behind" : "ahead of"} the clock`;
}

/**
 * Keeps each vehicle's button, so that focus and clicks survive an update.
 * @param {Vehicle[]} vehicles @param {string} chosen @param {(vehicle: string) => void} choose
 */
function listVehicles(vehicles, chosen, choose) {
  const list = byId("vehicles");
  const old = new Map([...list.querySelectorAll("button")].map((button) => [button.value, button]));
  const buttons = vehicles.map(({ vehicle, state, labels }) => {
    const name = element("span", { className: "name", dir: "auto" }, vehicle);
    const button =
      old.get(vehicle) ??
      element(
        "button",
        { value: vehicle, onclick: () => choose(vehicle) },
        name,
        element("span", { className: "quiet" }),
      );
    button.ariaPressed = String(vehicle === chosen);
    button.children[1].textContent = state === "driving" ? count(labels, "label") : state;
    return button;
  });
  if (buttons.length !== old.size || buttons.some((button, i) => button !== list.children[i])) {
    list.replaceChildren(...buttons);
  }
}

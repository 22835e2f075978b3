// Follows one vehicle of a `wayside view` or `wayside demo` server. docs/using/client.md says how to serve this page.

import * as maplibre from "maplibre-gl";
import { follow, pinsMessage, routeMessage, viewMessage, WaysideMap } from "../../src/main/js/maplibre.js";

const query = new URLSearchParams(location.search);
const [server, vehicle, style] = ["server", "vehicle", "style"].map((name) => {
  const input = /** @type {HTMLInputElement} */ (document.getElementById(name));
  input.value = query.get(name) ?? input.value;
  return input.value;
});
const status = /** @type {HTMLElement} */ (document.getElementById("status"));

export const map = new maplibre.Map({
  container: "map",
  interactive: false,
  // Without the address of a real style, a bare one that needs no network.
  style: style || {
    version: 8,
    sources: {},
    layers: [{ id: "land", type: "background", paint: { "background-color": "#e8ebe4" } }],
  },
});

export const wayside = new WaysideMap(map, { hideOwnLabels: true });
follow(
  server,
  vehicle,
  (record) => wayside.add(record),
  (connected) => {
    status.textContent = connected
      ? `Following ${vehicle}`
      : `No answer. Does the server run with --allow-origin ${location.origin}?`;
  },
);
wayside.play();

/**
 * An app posts each message to its own backend, which writes it to the job's JSON topic with the vehicle as the key.
 * This page has no backend, and only shows them.
 * @param {{ type: string }} message
 */
function send(message) {
  /** @type {HTMLElement} */ (document.getElementById(`${message.type}-message`)).textContent = JSON.stringify(message);
}

const room = /** @type {HTMLElement} */ (document.getElementById("room"));
new ResizeObserver(() => send(viewMessage(vehicle, room, { lead: 2_000_000 }))).observe(room);
send(
  routeMessage(vehicle, [
    [7.4206, 43.7347],
    [7.4276, 43.7396],
  ]),
);
send(pinsMessage(vehicle, [{ id: "destination", text: "Casino", lon: 7.4276, lat: 43.7396 }]));

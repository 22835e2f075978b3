// Follows one vehicle of a `wayside view` or `wayside demo` server. docs/using/client.md says how to serve this page.

import * as maplibre from "maplibre-gl";
import { follow, WaysideMap } from "../../src/main/js/maplibre.js";

const query = new URLSearchParams(location.search);
const [server, vehicle] = ["server", "vehicle"].map((name) => {
  const input = /** @type {HTMLInputElement} */ (document.getElementById(name));
  input.value = query.get(name) ?? input.value;
  return input.value;
});
const status = /** @type {HTMLElement} */ (document.getElementById("status"));

export const map = new maplibre.Map({
  container: "map",
  interactive: false,
  // Put your own style here, without its point labels. This one needs no network.
  style: {
    version: 8,
    sources: {},
    layers: [{ id: "land", type: "background", paint: { "background-color": "#e8ebe4" } }],
  },
});

export const wayside = new WaysideMap(map);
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

// Hides a MapLibre style's own labels, which would collide with the published ones.

/**
 * Hides them in the present style and in any later one. Returns a function that brings them back.
 * @param {import("maplibre-gl").Map} map
 */
export function hideOwnLabels(map) {
  /** @type {Set<string>} */
  const hidden = new Set();
  const hide = () => {
    for (const id of map.getLayersOrder()) {
      if (isLabel(map, id) && map.getLayoutProperty(id, "visibility") !== "none") {
        hidden.add(id);
        map.setLayoutProperty(id, "visibility", "none");
      }
    }
  };
  map.on("styledata", hide);
  hide();
  return () => {
    map.off("styledata", hide);
    [...hidden].filter((id) => map.getLayer(id)).forEach((id) => map.setLayoutProperty(id, "visibility", "visible"));
  };
}

/**
 * Symbols along lines without text are part of the road, as one-way arrows are. A layer can also ask to be kept.
 * @param {import("maplibre-gl").Map} map
 * @param {string} id
 */
function isLabel(map, id) {
  const layer = map.getLayer(id);
  return (
    layer?.type === "symbol" &&
    !Object(layer.metadata)["wayside:keep"] &&
    (map.getLayoutProperty(id, "text-field") !== undefined ||
      (map.getLayoutProperty(id, "symbol-placement") ?? "point") === "point")
  );
}

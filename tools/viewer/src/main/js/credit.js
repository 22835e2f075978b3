import { byId } from "./dom.js";

/**
 * Shows the credit once streets are drawn, or a label has an OpenStreetMap id such as `n123`.
 * @param {boolean} hasStreets @param {{ label: string } | undefined} sample
 */
export function creditOpenStreetMap(hasStreets, sample) {
  if (hasStreets || /^[nwr]\d+$/.test(sample?.label ?? "")) {
    byId("credit").hidden = false;
  }
}

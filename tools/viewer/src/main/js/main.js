// Starts the page as a report if it carries one, and else as the live viewer.

import { byId } from "./dom.js";
import { startLive } from "./live.js";
import { enableThemeSwitch } from "./palette.js";
import { startReport } from "./report.js";

/** @type {import("./report.js").Report | null} */
const report = JSON.parse(byId("data").textContent ?? "null");
document.querySelectorAll(report ? "[data-live]" : "[data-report]").forEach((part) => part.remove());
enableThemeSwitch();
if (report) {
  startReport(report);
} else {
  startLive();
}

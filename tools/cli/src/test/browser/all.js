// The browser tests. BrowserTest.java prepares their input and runs this file.

import { after, afterEach, describe } from "node:test";
import { worst } from "./expected.js";
import { liveTests } from "./live.js";
import { maplibreTests } from "./maplibre.js";
import { navigationTests } from "./navigation.js";
import { reportTests } from "./report.js";
import { browser, closePages, stopServer } from "./rig.js";

describe("in Chromium", () => {
  after(() => browser.close());
  for (const [name, tests] of Object.entries({
    report: reportTests,
    "navigation map": navigationTests,
    live: liveTests,
    MapLibre: maplibreTests,
  })) {
    describe(name, () => {
      afterEach(() => closePages().finally(stopServer));
      after(() => {
        console.log(`${name}: the worst error is ${worst.pixels.toPrecision(2)} px`);
        worst.pixels = 0;
      });
      tests();
    });
  }
});

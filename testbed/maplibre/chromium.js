import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import process from "node:process";
import { chromium } from "playwright-core";

/** The one on the PATH, or null if there is none. */
export async function launchChromium() {
  const executablePath = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)))
    .find(existsSync);
  return executablePath ? chromium.launch({ executablePath, args: ["--enable-unsafe-swiftshader"] }) : null;
}

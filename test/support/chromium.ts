import { statSync } from "node:fs";
import path from "node:path";
import { chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "chrome.exe"];
/** Where the installers for macOS and Windows put it, which is not on PATH. */
const USUAL_PLACES = [
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];

/**
 * The first two would cost each new profile a renderer for an address bar that nobody sees. Chromium reads only the last
 * such list, so the others repeat what matters here of Playwright's.
 */
const FEATURES_OFF = [
  "WebUIOmniboxPopup",
  "WebUIOmniboxAimPopup",
  "AimEnabled",
  "DestroyProfileOnBrowserClose",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PaintHolding",
  "PreconnectToSearch",
];

/** With these Chromium calls nobody by itself, and can resolve no name: all that it reaches is 127.0.0.1. */
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--no-proxy-server",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  `--disable-features=${FEATURES_OFF.join(",")}`,
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

export const HOW_TO_GET_ONE =
  "No Chromium was found, and the tests of the pages need one. Install it (Debian: apt install chromium; " +
  "macOS: brew install --cask google-chrome), or set CHROMIUM_PATH to the program.";

/** The browser for the tests, or undefined if they are to be skipped. In CI they never are. */
export function findChromium(environment = process.env, usualPlaces = USUAL_PLACES) {
  const { CHROMIUM_PATH, PATH = "", CI } = environment;
  const isFile = (file: string) => statSync(file, { throwIfNoEntry: false })?.isFile();
  if (CHROMIUM_PATH && !isFile(CHROMIUM_PATH)) throw new Error(`CHROMIUM_PATH names no file: ${CHROMIUM_PATH}`);
  const onPath = PATH.split(path.delimiter).flatMap((folder) => NAMES.map((name) => path.join(folder, name)));
  const found = CHROMIUM_PATH || [...onPath, ...usualPlaces].find(isFile);
  if (!found && CI && !["false", "0"].includes(CI)) throw new Error(HOW_TO_GET_ONE);
  return found;
}

export function launchChromium(executablePath: string) {
  return chromium.launch({ executablePath, args: FLAGS });
}

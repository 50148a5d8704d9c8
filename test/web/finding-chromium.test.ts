import { expect, test } from "vitest";
import { findChromium } from "../support/chromium.js";

test("with no browser the tests of the pages are skipped, but in CI they fail and say how to get one", () => {
  expect(findChromium({ PATH: "" }, [])).toBeUndefined();
  expect(() => findChromium({ PATH: "", CI: "true" }, [])).toThrow(/apt install chromium/);
});

test("a browser that is named is used, and one that is named wrongly is not passed over in silence", () => {
  expect(findChromium({ CHROMIUM_PATH: process.execPath })).toBe(process.execPath);
  expect(() => findChromium({ CHROMIUM_PATH: "no/such/browser" })).toThrow(/names no file/);
});

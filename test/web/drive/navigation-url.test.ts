import { expect, test } from "vitest";
import { navigationUrl } from "../../../src/web/drive/navigation-url.js";

const place = { lat: 45.5, lon: -0.0000001 };

test("Android is left to choose its navigation app, and an iPhone gets Apple's", () => {
  expect(navigationUrl(place, "Mozilla/5.0 (Linux; Android 15)")).toMatch(/^geo:45\.500000,-0\.000000\?/);
  expect(navigationUrl(place, "Mozilla/5.0 (iPhone; CPU iPhone OS 18_0)")).toContain("maps.apple.com/?daddr=45.5");
});

test("a place that is only a row of a matrix has no link", () => {
  expect(navigationUrl({ id: "yard" }, "Android")).toBeUndefined();
});

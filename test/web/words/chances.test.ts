import { expect, test } from "vitest";
import { percent } from "../../../src/web/words/chances.js";

test("rounding never makes a chance look sure or impossible", () => {
  expect([0, 0.001, 0.714, 0.999, 1].map(percent)).toEqual(["0%", "<1%", "71%", ">99%", "100%"]);
});

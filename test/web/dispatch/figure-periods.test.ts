import { expect, test } from "vitest";
import { spreadOver, usualPeriods } from "../../../src/web/dispatch/figures/periods.js";

test("a month is whole, in a leap year and across a new year", () => {
  expect(usualPeriods("2028-02-10")["This month"]).toEqual({ from: "2028-02-01", to: "2028-02-29" });
  expect(usualPeriods("2028-01-31")["Last month"]).toEqual({ from: "2027-12-01", to: "2027-12-31" });
});

test("a long period is charted by month, with a bar for each that had nothing", () => {
  const values = ["2027-01-31", "2027-03-01", "2027-03-31"].map((date) => ({ date, value: 2 }));
  const { step, sums } = spreadOver({ from: "2027-01-31", to: "2027-06-01" }, values);
  expect([step, sums.map(({ value }) => value), sums[1].label]).toEqual(["month", [2, 0, 4, 0, 0, 0], "Feb 2027"]);
});

import { expect, test } from "vitest";
import { drivableOrder } from "../../../src/planner/paper/drivable-order.js";

const START = 9;

/** Sites 0, 1, 2... come in that order, each in a phase of its own. */
function mended(count, canDrive) {
  const stops = Array.from({ length: count }, (_, site) => ({ site, phase: site }));
  const order = drivableOrder(stops, START, (from, to) => (canDrive(`${from}>${to}`) ? 1 : Infinity));
  return order.map(({ site, phase }) => `${site} in ${phase}`);
}

test("an order that can be driven stays as it is", () => {
  expect(mended(3, () => true)).toEqual(["0 in 0", "1 in 1", "2 in 2"]);
});

test("a stop that cannot follow the last one goes before it, into its phase", () => {
  expect(mended(3, (leg) => leg !== "1>2")).toEqual(["0 in 0", "2 in 1", "1 in 1"]);
});

test("stops on a one-way street wait for the stop that leads to them", () => {
  expect(mended(3, (leg) => ["9>2", "2>1", "1>0"].includes(leg))).toEqual(["2 in 2", "1 in 2", "0 in 2"]);
});

test("a stop that fits nowhere is left out", () => {
  expect(mended(2, (leg) => leg.startsWith("9"))).toEqual(["0 in 0"]);
});

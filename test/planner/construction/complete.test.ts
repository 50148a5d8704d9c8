import { expect, test } from "vitest";
import { completed } from "../../../src/planner/construction/complete.js";
import { instanceOf } from "../../../src/planner/instance.js";

/** Nine sites of 1 in a row, 10 seconds apart, and three crews that share a quota. */
function street(quota, shiftSeconds?) {
  return instanceOf({
    goal: { kind: "collect", quota },
    depot: { x: 0, y: 0 },
    travel: { kind: "plane" },
    sites: Array.from({ length: 9 }, (_, index) => ({ id: `s${index}`, x: 10 * (index + 1), y: 0, demand: 1 })),
    crews: [{ id: "a" }, { id: "b", shiftSeconds }, { id: "c" }],
  });
}

test("under a shared quota, the reserve goes to the crew that is out last", () => {
  expect(completed(street(3), [[0], [1, 2], []])).toEqual([[0], [1, 2, 3, 4, 5, 6, 7, 8], []]);
});

test("a crew that is home early goes on if the last one cannot make up the quota, and the third stays home", () => {
  expect(completed(street(5, 60), [[0], [1, 2], []])).toEqual([[0, 3, 4, 5, 6, 7, 8], [1, 2], []]);
});

test("a stop at which the day can end comes after the required stop that it would put out of reach", () => {
  // From a, the way to must is quick only through b.
  const seconds = [
    [0, 1, 1, 1],
    [1, 0, 1, 9],
    [1, 1, 0, 1],
    [1, 1, 1, 0],
  ];
  const ordersWith = (demand) => {
    const must = { id: "must", demand: 0, required: true, open: [{ fromSeconds: 0, toSeconds: 5 }] };
    const sites = [{ id: "a", demand }, { id: "b", demand: 1 }, must];
    const problem: any = { goal: { kind: "collect", quota: 2 }, depot: {}, travel: { kind: "matrix", seconds }, sites };
    return completed(instanceOf(problem), [[0, 1, 2]]);
  };
  expect([ordersWith(1), ordersWith({ samples: [1, 2] })]).toEqual([[[0, 1, 2]], [[1, 2, 0]]]);
});

import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { notHonoured } from "../../../src/files/vroom/not-honoured.js";
import { problemOfRequest } from "../../../src/files/vroom/problem-of-request.js";
import { parseVroomRequest } from "../../../src/files/vroom/request.js";
import { solutionOf } from "../../../src/files/vroom/solution.js";
import { planWholeJobs } from "../../../src/files/vroom/whole-jobs.js";
import { plan } from "../../../src/planner/plan.js";
import { ROOT } from "../../support/piped-command.js";

function solve(input: object) {
  const request = parseVroomRequest(input);
  const planned = planWholeJobs(request, problemOfRequest(request), (problem) => plan(problem, { effort: "quick" }));
  return solutionOf(request, planned.problem, planned.plan);
}

/** Places on a line, a second apart for each unit. Row 0 is at 0. */
function onLine(xs: number[], vehicles: object[], more: object[] = []) {
  const all = [0, ...xs];
  return {
    vehicles: vehicles.map((vehicle, index) => ({ id: index + 1, start_index: 0, end_index: 0, ...vehicle })),
    jobs: xs.map((_, index) => ({ id: index + 1, location_index: index + 1, ...more[index] })),
    matrices: { car: { durations: all.map((from) => all.map((to) => Math.abs(from - to))) } },
  };
}

const stepsOf = ({ steps }) => steps.map(({ type, id, arrival }) => `${id ? `${type} ${id}` : type} @${arrival}`);

test("the example is planned to the cost that is worked out by hand", () => {
  // Only van 1 may go to the farm, and the mill does not fit beside it. It could take the quay too: 260 + 150 + 310 or
  // 300 + 150 + 200, with 100 + 120 for the mill alone, which is 870. Mill and quay together cost 400 + 610.
  const { summary, routes } = solve(JSON.parse(readFileSync(`${ROOT}examples/vroom/request.json`, "utf8")));
  expect(summary).toMatchObject({
    cost: 870,
    duration: 870,
    service: 1200,
    delivery: [15],
    unassigned: 0,
    violations: [],
  });
  expect(routes.map(stepsOf)).toEqual([
    ["start @28800", "job 13 @29100", "job 12 @29850", "end @30350"],
    ["start @28800", "job 11 @28900", "end @29320"],
  ]);
  expect(routes[0].steps.map(({ load }) => load)).toEqual([[9], [4], [0], [0]]);
});

test.each([1, 12])("room that %i jobs would fill only in part goes to a farther one that fits", (others) => {
  const near = Array.from({ length: others + 1 }, (_, index) => 100 + index);
  const loads = [...near.map(() => ({ delivery: [6] })), { delivery: [4] }];
  const { summary } = solve(onLine([...near, 500], [{ capacity: [10] }], loads));
  expect(summary).toMatchObject({ delivery: [10], unassigned: others, cost: 1000, violations: [] });
});

test("Unix times are kept, and a vehicle with no hours sets out just in time", () => {
  const T = 1_800_000_000;
  const request = onLine([10, 20], [{}], [{ time_windows: [[T + 100, T + 200]] }, { time_windows: [[T, T]] }]);
  const [route] = solve(request).routes;
  expect(stepsOf(route)).toEqual([`start @${T - 20}`, `job 2 @${T}`, `job 1 @${T + 10}`, `end @${T + 110}`]);
  expect(route).toMatchObject({ cost: 40, waiting_time: 90 });
});

test.each([
  ["no end", [{ end_index: undefined }], 10 + 30],
  ["no start", [{ start_index: undefined }], 30 + 10],
  ["twice the speed", [{ speed_factor: 2 }], 60 / 2],
  [
    "a fixed cost that the other lacks",
    [{ costs: { fixed: 500 } }, { costs: { fixed: 7, per_hour: 7200 } }],
    7 + 2 * 60,
  ],
  ["room for one task, as the other has", [{ max_tasks: 1 }, { max_tasks: 1, end_index: undefined }], 20 + 20],
])("a vehicle with %s costs what it should", (_, vehicles, cost) => {
  expect(solve(onLine([-10, 20], vehicles)).summary.cost).toBe(cost);
});

test("a break is a step, within its window", () => {
  const vehicle = { time_window: [1000, 9000], breaks: [{ id: 7, service: 60, time_windows: [[1100, 1200]] }] };
  const [route] = solve(onLine([50, 60], [vehicle], [{ service: 100 }, { service: 100 }])).routes;
  const rest = route.steps.find(({ type }) => type === "break")!;
  expect([rest.id, route.service, route.cost, route.violations]).toEqual([7, 260, 120, []]);
  expect(Math.abs(rest.arrival + rest.waiting_time - 1150)).toBeLessThanOrEqual(50);
});

test("a break that falls after the last job is still taken, on the way home", () => {
  const vehicle = { time_window: [0, 9000], breaks: [{ id: 7, service: 60, time_windows: [[150, 900]] }] };
  const [route] = solve(onLine([100], [vehicle])).routes;
  expect([stepsOf(route), route.cost]).toEqual([["start @0", "job 1 @100", "break 7 @150", "end @260"], 200]);
});

test("a job that fits no van whole, or that no vehicle has the skill for, is unassigned", () => {
  const jobs = [{ pickup: [4] }, { pickup: [11] }, { pickup: [1], skills: [5] }];
  const { unassigned, summary } = solve(onLine([1, 2, 3], [{ capacity: [10] }], jobs));
  expect([unassigned.map(({ id }) => id), summary.pickup, summary.cost]).toEqual([[2, 3], [4], 2]);
});

test("every answer adds up by the request's own matrix, and keeps its windows and capacities", () => {
  const job = fc.record({
    x: fc.integer({ min: -99, max: 99 }),
    size: fc.nat(6),
    from: fc.nat(400),
    service: fc.nat(30),
  });
  const check = fc.property(fc.array(job, { minLength: 1, maxLength: 6 }), (drawn) => {
    const details = drawn.map(({ size, from, service }) => ({
      delivery: [size],
      service,
      time_windows: [[from, from + 200]],
    }));
    const van = { capacity: [10], time_window: [50, 700] };
    const request = onLine(
      drawn.map(({ x }) => x),
      [van, van],
      details,
    );
    const { routes, unassigned } = solve(request);
    for (const { steps, cost } of routes) {
      let [row, time, driven] = [0, steps[0].arrival, 0];
      for (const { type, id, location_index: next, arrival, load } of steps) {
        const leg = request.matrices.car.durations[row][next!];
        expect([arrival, arrival >= 50 && arrival <= 700, load![0] <= 10]).toEqual([time + leg, true, true]);
        const { from = 0, service = 0 } = type === "job" ? drawn[id! - 1] : {};
        if (type === "job") expect(arrival).toBeLessThanOrEqual(from + 200);
        [row, time, driven] = [next!, Math.max(arrival, from) + service, driven + leg];
      }
      expect(cost).toBe(driven);
    }
    const served = routes.flatMap(({ steps }) => steps.filter(({ type }) => type === "job"));
    expect([...served, ...unassigned].map(({ id }) => id).sort()).toEqual(drawn.map((_, index) => index + 1));
  });
  fc.assert(check, { seed: 1, numRuns: 15 });
});

describe("what cannot be honoured", () => {
  const named = (input: object) => notHonoured(parseVroomRequest(input)).map((text) => /: (.*?);/.exec(text)![1]);

  test("is named, and a limit that is broken is a violation", () => {
    const request = {
      ...onLine(
        [5, 9],
        [{ capacity: [1, 1], max_travel_time: 3, steps: [] }],
        [{ priority: 9, pickup: [0, 1] }, { pickup: [0, 0] }],
      ),
      shipments: [{ pickup: { id: 8, location_index: 1 }, delivery: { id: 9, location_index: 2 } }],
    };
    expect(named(request)).toEqual(["shipments", "priority", "max_travel_time", "vehicles[].steps"]);
    expect(solve(request)).toMatchObject({
      unassigned: [
        { id: 8, type: "pickup" },
        { id: 9, type: "delivery" },
      ],
      summary: { violations: [{ cause: "max_travel_time" }] },
    });
  });

  test("includes all capacities but the tightest", () => {
    const jobs = [{ pickup: [2, 9, 1] }, { pickup: [2, 9, 1] }];
    expect(named(onLine([1, 2], [{ capacity: [3, 10, 5] }], jobs))).toEqual(["capacity[0]"]);
  });
});

test.each([
  [onLine([1], [{}], [{ location_index: 2 }]), "jobs[0].location_index: must be a row of the matrix, from 0 to 1"],
  [onLine([1, 2], [{}], [{ id: 2 }]), "jobs[1].id: 2 is in the list twice"],
  [onLine([1], [{}], [{ pickup: [1] }]), "jobs[0].pickup: must have 0 entries"],
  [{ vehicles: [{ id: 1 }], jobs: [] }, "vehicles[0]: needs a start or an end"],
])("a faulty request is refused by VROOM's own names: %#", (request, message) => {
  expect(() => parseVroomRequest(request)).toThrow(message);
});

import { describe, expect, test } from "vitest";
import { plan } from "../../src/planner/plan.js";
import { nextStep } from "../../src/rules/next-step.js";
import { idsOf } from "../support/towns.js";

const line = (quota, sites, more = {}): any => ({
  goal: { kind: "collect", quota },
  depot: { x: 0, y: 0 },
  travel: { kind: "plane" },
  sites: sites.map(([x, demand], index) => ({ id: `s${index}`, x, y: 0, demand })),
  ...more,
});
const byMatrix = (quota, seconds): any => ({
  goal: { kind: "collect", quota },
  depot: {},
  travel: { kind: "matrix", seconds },
  sites: seconds.slice(1).map((_, index) => ({ id: "ABCD"[index], demand: 1 })),
});
const visited = (made) => made.tours[0].stops.filter((stop) => stop.chanceOfVisit > 0).map((stop) => stop.siteId);
const FOUR = [1, 2, 3, 50].map((x) => [x, 1]);

/** Sites that are never worth a visit, and so many that the search has to do what is otherwise solved exactly. */
const padded = (problem) => ({
  ...problem,
  sites: [
    ...problem.sites,
    ...Array.from({ length: 16 }, (_, index) => ({
      id: `far${index}`,
      x: 9000 + index,
      y: 0,
      ...(problem.goal.kind === "collect" ? { demand: 0.01 } : { serviceSeconds: 1 }),
    })),
  ],
});

describe.each([
  ["solved exactly", (problem) => problem],
  ["searched", padded],
])("a problem on a line, %s", (_, prepare) => {
  const planned = (problem) => plan(prepare(problem), { effort: "quick" });

  test.each([
    [0, 0],
    [1, 2],
    [2, 4],
    [4, 100],
  ])("collects %i in %i seconds", (quota, seconds) => {
    expect(planned(line(quota, FOUR)).forecast).toMatchObject({ expectedSeconds: seconds, chanceOfQuota: 1 });
  });

  test("sees one large prize behind many small ones", () => {
    const small = Array.from({ length: 10 }, (_, index) => [5 + index, 1]);
    expect(planned(line(10, [...small, [-6, 10]])).forecast.expectedSeconds).toBe(12);
  });

  test("takes three sites of 0.4 to collect 1", () => {
    expect(
      visited(
        planned(
          line(
            1,
            [1, 2, 3, 4].map((x) => [x, 0.4]),
          ),
        ),
      ),
    ).toHaveLength(3);
  });

  test("meets a quota of 1 with ten sites of 0.1", () => {
    const problem = prepare(
      line(
        1,
        Array.from({ length: 11 }, (_, index) => [index + 1, 0.1]),
      ),
    );
    const made = plan(problem, { effort: "quick" });
    const reports = visited(made).map((siteId) => ({ id: siteId, siteId, kind: "visited", value: 0.1 }));
    expect(reports).toHaveLength(10);
    expect(nextStep({ problem, plan: made, reports })).toEqual({ action: "finish", reason: "quotaMet" });
  });

  test("prefers a sure prize to a nearer one with the same mean", () => {
    const made = planned(
      line(10, [
        [1, { values: [0, 100], probabilities: [0.9, 0.1] }],
        [-2, 10],
      ]),
    );
    expect(idsOf(made)[0]).toBe("s1");
    expect(made.forecast.expectedSeconds).toBe(4);
  });

  test("looks at a job that may be short before one of known length", () => {
    const sites = [
      { id: "A", x: 1, y: 0, serviceSeconds: { samples: [5, 60] } },
      { id: "B", x: 2, y: 0, serviceSeconds: 10 },
    ];
    const made = planned(line(0, [], { goal: { kind: "complete", quota: 1 }, sites }));
    expect(made.forecast.expectedSeconds).toBeCloseTo(0.5 * (2 + 5) + 0.5 * (4 + 10), 9);
  });

  test("completes no jobs in no time", () => {
    const sites = [{ id: "A", x: 1, y: 0, serviceSeconds: 5 }];
    const made = planned(line(0, [], { goal: { kind: "complete", quota: 0 }, sites }));
    expect(made.forecast).toMatchObject({ expectedSeconds: 0, chanceOfQuota: 1 });
    expect(idsOf(made)).toEqual([]);
  });

  test("uses two sites at one point and one at the depot", () => {
    expect(
      planned(
        line(3, [
          [0, 1],
          [5, 1],
          [5, 1],
        ]),
      ).forecast.expectedSeconds,
    ).toBe(10);
  });

  test("ends at the last stop when the crew need not return", () => {
    expect(planned(line(3, FOUR, { returnToDepot: false })).forecast.expectedSeconds).toBe(3);
  });
});

describe.each(["best", "paper"] as const)("the %s strategy", (strategy) => {
  test("does its best toward a quota that cannot be met, and says so", () => {
    const made = plan(line(5, FOUR), { strategy });
    expect(visited(made)).toHaveLength(4);
    expect(made.forecast).toMatchObject({ chanceOfQuota: 0, expectedShortfall: 1 });
    if (strategy === "best") expect(made.forecast.expectedSeconds).toBe(100);
    expect(made.warnings).toEqual(["The quota of 5 cannot be met: on average the day ends 1 short."]);
  });

  test("says so when lat and lon look swapped", () => {
    const sites = ["a", "b"].map((id) => ({ id, lat: 45.5, lon: -73.6, demand: 1 }));
    const problem = { ...line(1, []), depot: { lat: -73.6, lon: 45.5 }, travel: { kind: "straightLine" }, sites };
    expect(plan(problem, { strategy }).warnings).toEqual([
      expect.stringMatching(/^Site "a": lat and lon look swapped.*swapped 0 km\. The same holds for 1 more\.$/),
    ]);
  });

  test("plans a problem with no sites", () => {
    expect(plan(line(5, []), { strategy }).forecast).toMatchObject({ expectedSeconds: 0, chanceOfQuota: 0 });
  });

  test("plans when every leg is zero", () => {
    const made = plan(
      line(
        18,
        Array.from({ length: 20 }, () => [0, { samples: [1, 2] }]),
      ),
      { strategy },
    );
    expect(made.forecast).toMatchObject({ expectedSeconds: 0, chanceOfQuota: 1 });
  });

  test("leaves out and names a site that cannot be reached", () => {
    const made = plan(
      byMatrix(2, [
        [0, 1, null],
        [1, 0, null],
        [null, null, 0],
      ]),
      { strategy },
    );
    expect(idsOf(made)).toEqual(["A"]);
    expect(made.forecast.expectedSeconds).toBe(2);
    expect(made.warnings).toContain('Left out, since there is no way to drive there and back: "B".');
  });
});

describe("a matrix", () => {
  test("is driven the cheap way round", () => {
    expect(
      plan(
        byMatrix(2, [
          [0, 1, 100],
          [100, 0, 1],
          [1, 100, 0],
        ]),
      ).forecast.expectedSeconds,
    ).toBe(3);
  });

  test("is used as given where a detour would be shorter", () => {
    expect(
      plan(
        byMatrix(1, [
          [0, 50, 1],
          [1, 0, 1],
          [70, 1, 0],
        ]),
      ).forecast.expectedSeconds,
    ).toBe(51);
  });

  test("may be a one-way ring, where the day cannot end at the first site", () => {
    const made = plan(
      byMatrix(2, [
        [0, 1, null],
        [null, 0, 1],
        [1, null, 0],
      ]),
    );
    expect(idsOf(made)).toEqual(["A", "B"]);
    expect(made.forecast.expectedSeconds).toBe(3);
  });

  test("never has a null leg driven", () => {
    const made = plan(
      byMatrix(2, [
        [0, 1, 5],
        [5, 0, null],
        [1, 5, 0],
      ]),
    );
    expect(idsOf(made)).toEqual(["B", "A"]);
    expect(made.forecast.expectedSeconds).toBe(15);
  });
});

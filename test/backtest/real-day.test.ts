import { describe, expect, it } from "vitest";
import { drive } from "../../src/backtest/drive.js";
import { meansProblem } from "../../src/backtest/means-problem.js";
import { daysBySite, filledOn, findOn } from "../../src/backtest/real-day.js";

const recorded = [
  { day: 10, values: [20] },
  { day: 12, values: [] },
  { day: 14, values: [10, 30] },
];
const line = (...sites): any => ({
  goal: { kind: "collect", quota: 10 },
  depot: { x: 0, y: 0 },
  travel: { kind: "plane" },
  sites: sites.map((site) => ({ y: 0, ...site })),
});

describe("what a crew would have found", () => {
  it.each([
    [10, 20, false],
    [12, null, false],
    [13, 30, true],
    [15, 30, true],
  ])("on day %i is %s: that day's row, else the next recorded day's, else the last", (day, value, isStandIn) => {
    expect(findOn(day, recorded, () => 0.9)).toEqual({ value, isStandIn, isGuess: isStandIn });
  });

  it.each([
    [11, 10, true],
    [12, null, false],
    [14, 40, false],
    [16, 20, true],
    [99, 40, true],
  ])("at a site that fills up, on day %i is %s: the share of a load that had gathered", (day, value, isStandIn) => {
    expect(filledOn(day, recorded)).toEqual({ value, isStandIn, isGuess: day > 14 });
  });

  it("is a sensor's reading of that day, which empties nothing, and an emptying that two tell of counts once", () => {
    const rows = [
      { date: "1970-01-11", value: 20, source: "file:a" },
      { date: "1970-01-12", value: 10, reading: true, percent: true },
      { date: "1970-01-15", value: 40, source: "file:a" },
      { date: "1970-01-15", value: 38, source: "run:1" },
    ].map((row) => ({ siteId: "a", ...row }));
    const days = daysBySite([{ id: "a", capacity: 70 }], rows, 12).get("a")!;
    expect([11, 12, 14].map((day) => filledOn(day, days).value)).toEqual([7, 20, 40]);
  });
});

it("a crew that is short at the end of its tour goes on, by mean demand per second", () => {
  const problem = line(
    { id: "a", x: 10, demand: 10 },
    { id: "poor", x: 20, demand: 1 },
    { id: "rich", x: 40, demand: 9 },
  );
  const finds = new Map(problem.sites.map(({ id }) => [id, { value: 5, isStandIn: id === "rich" }])) as any;
  const tour = { crewId: "1", stops: [{ siteId: "a", phase: 0 }] };
  expect(drive(problem, [tour], finds)).toEqual({ seconds: 80, shortfall: 0, visits: 2, standIns: 1 });
});

it("the plan from means averages four weeks, or an older past, and keeps the mean of what is given by hand", () => {
  const ids = ["recent", "old", "given", "new"];
  const draft = line(...ids.map((id) => ({ id, x: 1, ...(id === "given" && { demand: { samples: [6, 8] } }) })));
  const problem = line(...ids.map((id) => ({ id, x: 1, demand: { samples: [6, 8] } })));
  const rows = (...pairs) => pairs.map(([day, value]) => ({ day, values: [value] }));
  const history = new Map([
    ["recent", rows([71, 999], [72, 10], [99, 30], [100, 999])],
    ["old", rows([1, 2], [2, 4])],
    ["given", rows([99, 999])],
    ["new", rows([100, 999])],
  ]);
  expect(meansProblem(draft, problem, history, 100).sites.map(({ demand }) => demand)).toEqual([20, 3, 7, 7]);
});

it("crews that are short share out the other sites, each by its skills", () => {
  const sites = [
    { id: "a", x: 10 },
    { id: "b", x: -10 },
    { id: "crane", x: 20, skills: ["crane"] },
    { id: "c", x: -30 },
  ];
  const problem = {
    ...line(...sites.map((site) => ({ ...site, demand: 5 }))),
    crews: [{ id: "1" }, { id: "2", skills: ["crane"] }],
  };
  const finds = new Map(sites.map(({ id }) => [id, { value: 2.5 }])) as any;
  const tours = ["a", "b"].map((siteId, crew) => ({ crewId: `${crew + 1}`, stops: [{ siteId, phase: 0 }] }));
  // The first goes on from 10 to −30, and the second from −10 to 20.
  expect(drive(problem, tours, finds)).toMatchObject({ seconds: 80 + 60, shortfall: 0, visits: 4 });
});

it("the plan from means knows how often a site was shut, or is said to be", () => {
  const draft = line({ id: "seen", x: 1 }, { id: "said", x: 1, chanceUnavailable: 0.9 });
  const past = [96, 97, 98, 99].map((day) => ({ day, values: day === 97 ? [] : [10] }));
  const history = new Map([
    ["seen", past],
    ["said", past],
  ]);
  expect(meansProblem(draft, draft, history, 100).sites).toMatchObject([
    { demand: 10, chanceUnavailable: 0.25 },
    { demand: 10, chanceUnavailable: 0.9 },
  ]);
});

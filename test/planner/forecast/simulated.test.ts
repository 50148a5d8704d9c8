import { describe, expect, it } from "vitest";
import { simulatedDays } from "../../../src/planner/forecast/simulated-days.js";
import { simulatedForecast } from "../../../src/planner/forecast/simulated.js";
import { handMadeRun } from "../../support/hand-made-run.js";

const coin = (...values) => ({ values, probabilities: [0.5, 0.5] });
const sampling = { days: 1000, seed: 1 };
const forecastOf = (run) => {
  const { problem, plan } = handMadeRun(run);
  return simulatedForecast(problem, plan.tours, sampling);
};

describe("a simulated forecast", () => {
  it("gives the arithmetic of one uncertain site", () => {
    const sites = { a: { x: 1, demand: coin(0, 5), stopSeconds: 2 }, b: { x: 4, demand: 5 }, c: { x: 6, demand: 5 } };
    const { forecast, tours } = forecastOf({ goal: { kind: "collect", quota: 5 }, sites });
    expect(forecast).toMatchObject({ expectedSeconds: 7, p50Seconds: 4, p90Seconds: 10, chanceOfQuota: 1 });
    expect(forecast.doneBy).toEqual([
      { seconds: 4, chance: 0.5 },
      { seconds: 10, chance: 1 },
    ]);
    expect(tours[0].stops).toEqual([
      { chanceOfVisit: 1, arrivalSeconds: 1, chanceDone: 0.5 },
      { chanceOfVisit: 0.5, arrivalSeconds: 6, chanceDone: 1 },
      { chanceOfVisit: 0, arrivalSeconds: 8, chanceDone: 1 },
    ]);
  });

  it("pays for the stop at a shut site, and falls short there", () => {
    const sites = { a: { x: 1, serviceSeconds: 100, stopSeconds: 3, chanceUnavailable: 0.25 } };
    const { forecast } = forecastOf({ goal: { kind: "complete", quota: 1 }, sites });
    expect(forecast).toMatchObject({ expectedSeconds: 80, chanceOfQuota: 0.75, expectedShortfall: 0.25 });
  });

  it("scales all sites together by the day's level", () => {
    const sites = { a: { x: 1, demand: 4 }, b: { x: 2, demand: 4 } };
    const { forecast } = forecastOf({ goal: { kind: "collect", quota: 8 }, sites, dayLevel: coin(0.5, 1) });
    expect(forecast).toMatchObject({ chanceOfQuota: 0.5, expectedShortfall: 2 });
  });

  it("lets a crew finish a stop under way, and hear of one that ends at the same instant", () => {
    const secondsOfWest = (x) =>
      forecastOf({
        goal: { kind: "collect", quota: 5 },
        sites: { a: { x: 10, demand: 5 }, b: { x, demand: 0 }, c: { x: -50, demand: 0 } },
        crews: [{ id: "west" }, { id: "east" }],
        tours: { west: ["b", "c"], east: ["a"] },
      }).tours[0].forecast.expectedSeconds;
    expect([-9, -10, -11].map(secondsOfWest)).toEqual([100, 20, 22]);
  });

  it("charges nothing for a crew that stays home, wherever its day would end", () => {
    const crews = [{ id: "1", end: { x: 70, y: 0 } }];
    const { forecast } = forecastOf({ goal: { kind: "collect", quota: 0 }, sites: { a: { x: 1, demand: 1 } }, crews });
    expect(forecast).toMatchObject({ expectedSeconds: 0, chanceOfQuota: 1 });
  });
});

describe("simulated days", () => {
  const sites = Object.fromEntries(Array.from({ length: 40 }, (_, x) => [`s${x}`, { x, demand: coin(0, 2) }]));
  const { problem } = handMadeRun({ goal: { kind: "collect", quota: 1 }, sites });
  const drawsOf = (find, id) => Array.from({ length: sampling.days }, (_, day) => find(id, day));

  it("depend on the seed and the site's id, and not on the other sites", () => {
    const draws = drawsOf(simulatedDays(problem, sampling), "s3");
    expect(drawsOf(simulatedDays({ ...problem, sites: problem.sites.slice(2, 9).reverse() }, sampling), "s3")).toEqual(
      draws,
    );
    expect(drawsOf(simulatedDays(problem, { ...sampling, seed: 2 }), "s3")).not.toEqual(draws);
  });

  it("tie no two sites together", () => {
    const find = simulatedDays(problem, sampling);
    const signs = Object.keys(sites).map((id) => drawsOf(find, id).map((value) => value - 1));
    const dot = (a, b) => a.reduce((sum, sign, day) => sum + sign * b[day], 0);
    const squares = signs.flatMap((a, index) => signs.slice(0, index).map((b) => dot(a, b) ** 2 / sampling.days));
    // For independent coins each is chi-squared with mean 1, and the mean of 780 has a deviation of 0.05.
    expect(Math.abs(squares.reduce((sum, square) => sum + square) / squares.length - 1)).toBeLessThan(0.2);
  });
});

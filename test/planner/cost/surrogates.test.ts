import { expect, test } from "vitest";
import { seededRandom } from "../../../src/model/random.js";
import { instanceOf } from "../../../src/planner/instance.js";
import { Neighbours } from "../../../src/planner/search/neighbours.js";
import { Proposer } from "../../../src/planner/search/proposer.js";
import { greedyStart } from "../../../src/planner/search/starts.js";
import { goalOf } from "../../../src/planner/goals/goal-of.js";
import { FleetSurrogate } from "../../../src/planner/cost/surrogates/fleet-surrogate.js";
import { curveOf, surrogateOf } from "../../../src/planner/cost/surrogates/surrogate-of.js";
import { lopsided, secondsOfOrder, town } from "../../support/towns.js";

const LEEWAY = 0.2;

function constrained(problem, crews) {
  const sites = problem.sites.map((site, index) => ({
    ...site,
    ...(index % 3 === 0 && { open: [{ fromSeconds: 20 * index, toSeconds: 60 * index + 400 }] }),
    ...(index % 7 === 0 && { skills: ["lift"] }),
    ...(index % 19 === 1 && { required: true }),
  }));
  return { ...problem, sites, crews };
}

const PROBLEMS = {
  "known amounts": town("certain", 40, 1),
  "uncertain amounts": town("bins", 40, 2),
  "rare prizes": town("prizes", 40, 3, 20),
  "a day level": town("levels", 40, 4),
  jobs: town("jobs", 40, 5, 6),
  "an asymmetric matrix": lopsided(town("bins", 40, 6)),
  "an open tour": { ...town("bins", 40, 7), returnToDepot: false },
  "a shared quota under a clock": constrained(town("bins", 40, 8, 50), [
    { id: "a", shiftSeconds: 2500, skills: ["lift"] },
    { id: "b", shiftSeconds: 2000 },
  ]),
  "own quotas under a clock": constrained(town("bins", 40, 9, 40), [
    { id: "a", quota: 25, shiftSeconds: 3000, skills: ["lift"] },
    { id: "b", quota: 15 },
  ]),
};

function prepared(problem) {
  const instance = instanceOf(problem);
  const search = { instance, neighbours: new Neighbours(instance), random: seededRandom(1) };
  const start = greedyStart(search);
  const appraisal = goalOf(instance).appraise(start);
  const surrogate = surrogateOf(instance, appraisal, start, LEEWAY);
  const proposer = new Proposer(surrogate.layout, search.neighbours, instance.candidates, search.random);
  const curves = instance.quotas.map((quota) => curveOf(instance, appraisal, quota, start));
  return { instance, surrogate, proposer, fromScratch: new FleetSurrogate(instance, appraisal, curves, LEEWAY) };
}

test.each(Object.entries(PROBLEMS))("every move costs what was predicted, with %s", (_, problem) => {
  const { surrogate, proposer, fromScratch } = prepared(problem);
  const prices = { shortfall: 80, overtime: 0.3 };
  const costOf = (each) => each.seconds + 80 * each.stillNeeded + 0.3 * each.overtime;
  const misses = [];
  for (let made = 0; made < 3000;) {
    if (!proposer.propose()) continue;
    made++;
    const [before, costBefore] = [surrogate.layout.routes, costOf(surrogate)];
    const predicted = costBefore + surrogate.riseOf(proposer.move, prices, Infinity);
    surrogate.apply(proposer.move);
    const { routes } = surrogate.layout;
    fromScratch.load(routes);
    const isRight = [costOf(surrogate), costOf(fromScratch)].every((cost) => Math.abs(cost / predicted - 1) < 1e-6);
    if (!isRight || new Set(routes.flat()).size < routes.flat().length) misses.push({ before, routes, predicted });
    if (predicted > costBefore + 150) surrogate.load(before);
  }
  expect(misses.slice(0, 1)).toEqual([]);
});

test("the screen turns away no move that is under the bar, where crews have own quotas and no clock", () => {
  const crews = [
    { id: "a", quota: 25 },
    { id: "b", quota: 15 },
  ];
  const { surrogate, proposer } = prepared({ ...town("bins", 40, 9, 40), crews });
  const prices = { shortfall: 80, overtime: 0 };
  const rises = [];
  while (rises.length < 3000) {
    if (!proposer.propose()) continue;
    const [screened, full] = [100, Infinity].map((bar) => surrogate.riseOf(proposer.move, prices, bar));
    rises.push({ screened, full });
    if (full < 20) surrogate.apply(proposer.move);
  }
  const turnedAway = rises.filter(({ screened }) => screened === Infinity);
  expect(turnedAway.length).toBeGreaterThan(1000);
  expect(turnedAway.filter(({ full }) => full !== 0 && full < 99.999)).toEqual([]);
});

test("where nothing is uncertain, the surrogate is the true time", () => {
  const problem = PROBLEMS["known amounts"];
  const { instance, surrogate } = prepared(problem);
  const ids = surrogate.layout.routes[0].map((site) => instance.sites[site].id);
  expect(surrogate.seconds).toBeCloseTo(secondsOfOrder(problem, ids), 6);
});

import { expect, test } from "vitest";
import { seededRandom } from "../../../src/model/random.js";
import { instanceOf } from "../../../src/planner/instance.js";
import { Neighbours } from "../../../src/planner/search/neighbours.js";
import { Proposer } from "../../../src/planner/search/proposer.js";
import { greedyStart } from "../../../src/planner/search/starts.js";
import { settingOf } from "../../../src/planner/setting.js";
import { appraise, curveOf } from "../../../src/planner/sketch/appraisal.js";
import { CrewsSketch } from "../../../src/planner/sketch/crews-sketch.js";
import { sketchOf } from "../../../src/planner/sketch/sketch-of.js";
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
  const setting = settingOf(instanceOf(problem));
  const search = { setting, neighbours: new Neighbours(setting), random: seededRandom(1) };
  const start = greedyStart(search);
  const appraisal = appraise(setting, start);
  const sketch = sketchOf(setting, appraisal, start, LEEWAY);
  const proposer = new Proposer(sketch.layout, search.neighbours, setting.candidates, search.random);
  const curves = setting.quotas.map((quota) => curveOf(setting, appraisal, quota, start));
  return { setting, sketch, proposer, fromScratch: new CrewsSketch(setting, appraisal, curves, LEEWAY) };
}

test.each(Object.entries(PROBLEMS))("every move costs what was predicted, with %s", (_, problem) => {
  const { sketch, proposer, fromScratch } = prepared(problem);
  const prices = { shortfall: 80, overtime: 0.3 };
  const costOf = (each) => each.seconds + 80 * each.stillNeeded + 0.3 * each.overtime;
  const misses = [];
  for (let made = 0; made < 3000;) {
    if (!proposer.propose()) continue;
    made++;
    const [before, costBefore] = [sketch.layout.orders, costOf(sketch)];
    const predicted = costBefore + sketch.riseOf(proposer.move, prices, Infinity);
    sketch.apply(proposer.move);
    const { orders } = sketch.layout;
    fromScratch.load(orders);
    const isRight = [costOf(sketch), costOf(fromScratch)].every((cost) => Math.abs(cost / predicted - 1) < 1e-6);
    if (!isRight || new Set(orders.flat()).size < orders.flat().length) misses.push({ before, orders, predicted });
    if (predicted > costBefore + 150) sketch.load(before);
  }
  expect(misses.slice(0, 1)).toEqual([]);
});

test("the screen turns away no move that is under the bar, where crews have own quotas and no clock", () => {
  const crews = [
    { id: "a", quota: 25 },
    { id: "b", quota: 15 },
  ];
  const { sketch, proposer } = prepared({ ...town("bins", 40, 9, 40), crews });
  const prices = { shortfall: 80, overtime: 0 };
  const rises = [];
  while (rises.length < 3000) {
    if (!proposer.propose()) continue;
    const [screened, full] = [100, Infinity].map((bar) => sketch.riseOf(proposer.move, prices, bar));
    rises.push({ screened, full });
    if (full < 20) sketch.apply(proposer.move);
  }
  const turnedAway = rises.filter(({ screened }) => screened === Infinity);
  expect(turnedAway.length).toBeGreaterThan(1000);
  expect(turnedAway.filter(({ full }) => full !== 0 && full < 99.999)).toEqual([]);
});

test("where nothing is uncertain, the sketch is the true time", () => {
  const problem = PROBLEMS["known amounts"];
  const { setting, sketch } = prepared(problem);
  const ids = sketch.layout.orders[0].map((site) => setting.sites[site].id);
  expect(sketch.seconds).toBeCloseTo(secondsOfOrder(problem, ids), 6);
});

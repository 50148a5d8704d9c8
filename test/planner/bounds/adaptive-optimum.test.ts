import { expect, test } from "vitest";
import { seededRandom } from "../../../src/model/random.js";
import { instanceOf } from "../../../src/planner/instance.js";
import { adaptiveOptimum } from "../../../src/planner/bounds/adaptive-optimum.js";
import { jointOutcomesOf, sumOf, upTo } from "../../support/enumeration.js";

const optimumOf = (problem) =>
  adaptiveOptimum(instanceOf({ depot: { x: 0, y: 0 }, travel: { kind: "plane" }, ...problem }));
const at = (x, more = {}) => ({ id: `at ${x}`, x, y: 0, demand: 1, ...more });
const either = (a, b) => ({ values: [a, b], probabilities: [0.5, 0.5] });
const collect = (quota) => ({ kind: "collect", quota });

/** The best decision tree, over whole days. All that a policy knows is which days agree with what it has seen. */
function bestTree({ goal, sites, travel: { seconds }, dayLevel = { values: [1], probabilities: [1] } }) {
  const draws = sites.map((site) => site.demand ?? site.serviceSeconds);
  const days = jointOutcomesOf([dayLevel, ...draws]).map(({ values: [level, ...values], chance }) => ({
    shows: values.map((value) => level * value),
    chance,
  }));
  const best = (possible, place, open, kept) => {
    const isDone = goal.kind === "collect" ? sumOf<number>(kept, (x) => x) >= goal.quota : kept.length >= goal.quota;
    const shortest = kept.toSorted((a, b) => a - b).slice(0, goal.quota);
    const work = goal.kind === "collect" ? 0 : sumOf<number>(shortest, (x) => x);
    const mayStop = isDone || (goal.kind === "collect" && open.length === 0);
    const onward = open.map((site) => {
      const rest = open.filter((other) => other !== site);
      const expected = sumOf([...new Set(possible.map(({ shows }) => shows[site]))], (value) => {
        const agreeing = possible.filter(({ shows }) => shows[site] === value);
        const options =
          goal.selection === "onTheSpot" ? [kept, ...(isDone ? [] : [[...kept, value]])] : [[...kept, value]];
        const share = sumOf<any>(agreeing, (day) => day.chance) / sumOf<any>(possible, (day) => day.chance);
        return share * Math.min(...options.map((next) => best(agreeing, site + 1, rest, next)));
      });
      return seconds[place][site + 1] + sites[site].stopSeconds + expected;
    });
    return Math.min(mayStop ? work + seconds[place][0] : Infinity, ...onward);
  };
  return best(days, 0, upTo(sites.length), []);
}

test.each([
  ["collect", { goal: collect(5) }],
  [
    "collect under a day level",
    { goal: collect(5), dayLevel: { values: [0.5, 1, 2], probabilities: [0.3, 0.5, 0.2] } },
  ],
  ["jobs on the spot", { goal: { kind: "complete", quota: 2, selection: "onTheSpot" } }],
  ["deferred jobs", { goal: { kind: "complete", quota: 2, selection: "deferred" } }],
])("%s: it equals the best of all decision trees, on any matrix", (_, fields: any) => {
  for (const seed of upTo(12)) {
    const random = seededRandom(seed);
    const whole = (below) => Math.floor(below * random());
    const draw = (unit) => {
      const [low, chance] = [whole(3), 0.1 + 0.8 * random()];
      return { values: [unit * low, unit * (low + 1 + whole(3))], probabilities: [chance, 1 - chance] };
    };
    const sites = upTo(4).map((index) => ({
      id: `s${index}`,
      stopSeconds: whole(3),
      ...(fields.goal.kind === "collect" ? { demand: draw(1) } : { serviceSeconds: draw(10) }),
    }));
    const seconds = upTo(5).map((from) => upTo(5).map((to) => (from === to ? 0 : 1 + whole(12))));
    const problem = { ...fields, sites, travel: { kind: "matrix", seconds } };
    expect(optimumOf(problem)).toBeCloseTo(bestTree(problem), 9);
  }
});

test("it re-routes by what it finds, which no fixed order can", () => {
  // After 2 at the depot, the 1 at −1 is enough; after 1, the 2 at 2 is. The best fixed order takes 4.
  const sites = [at(0, { demand: either(1, 2) }), at(-1), at(2, { demand: 2 })];
  expect(optimumOf({ goal: collect(3), sites })).toBe(3);
});

test.each([
  ["a quota of 0", { goal: collect(0) }, 0],
  ["a quota out of reach takes every site that can hold something", { goal: collect(9) }, 6],
  ["an open tour", { goal: collect(2), returnToDepot: false }, 2],
  ["a required site", { goal: collect(1), sites: [at(1), at(-4, { demand: 0, required: true })] }, 10],
  ["a site beyond the crew's skills", { goal: collect(1), sites: [at(1, { skills: ["crane"] }), at(3)] }, 6],
  ["ten tenths", { goal: collect(1), sites: upTo(11).map((x) => at(x + 1, { demand: 0.1 })) }, 20],
  [
    "a job of 5 or 60 s on the way to one of 10 s",
    {
      goal: { kind: "complete", quota: 1 },
      sites: [at(1, { serviceSeconds: either(5, 60) }), at(2, { serviceSeconds: 10 })],
    },
    10.5,
  ],
  [
    "a deferred job that is paid for only when its site is open",
    {
      goal: { kind: "complete", quota: 1, selection: "deferred" },
      sites: [at(1, { serviceSeconds: 10, chanceUnavailable: 0.5 })],
    },
    7,
  ],
])("%s", (_, fields, seconds) => {
  expect(optimumOf({ sites: [at(1), at(2), at(3), at(50, { demand: 0 })], ...fields })).toBeCloseTo(seconds, 12);
});

test.each([
  ["17 sites", { sites: upTo(17).map((x) => at(x)) }],
  ["too many totals", { sites: upTo(12).map((x) => at(x, { demand: either(0, 1 / (x + 2)) })) }],
  ["two crews", { crews: [{ id: "a" }, { id: "b" }] }],
  ["a shift", { crews: [{ id: "a", shiftSeconds: 100 }] }],
  ["opening hours", { sites: [at(1, { open: [] })] }],
  ["a price on shortfall", { shortfallSecondsPerUnit: 1 }],
  [
    "jobs on the spot that may not be there",
    { goal: { kind: "complete", quota: 1 }, sites: [at(1, { serviceSeconds: 1, chanceUnavailable: 0.5 })] },
  ],
])("it gives no answer for %s", (_, fields) => {
  expect(optimumOf({ goal: collect(2), sites: [at(1)], ...fields })).toBeUndefined();
});

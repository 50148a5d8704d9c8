import { describe, expect, test } from "vitest";
import { certify, plan } from "../../../../src/index.js";
import { seededRandom } from "../../../../src/model/random.js";
import { bestOfAllPolicies } from "../../../support/best-of-all-policies.js";
import { upTo } from "../../../support/enumeration.js";

const SEEDS = Number(process.env.CERTIFICATE_SEEDS ?? 3);

const GOALS = {
  collect: { kind: "collect", quota: 4 },
  onTheSpot: { kind: "complete", quota: 2, selection: "onTheSpot" },
  deferred: { kind: "complete", quota: 2, selection: "deferred" },
};

/** The matrix is not symmetric, breaks the triangle inequality, and has legs of no length. */
function tinyProblem(goal, size: number, whole: (below: number) => number) {
  const draw = (unit: number) => {
    const [low, chance] = [whole(3), (1 + whole(9)) / 10];
    return { values: [unit * low, unit * (low + 1 + whole(3))], probabilities: [chance, 1 - chance] };
  };
  const sites = upTo(size).map((index) => ({
    id: `s${index}`,
    stopSeconds: whole(3),
    ...(goal.kind === "collect" ? { demand: draw(1) } : { serviceSeconds: draw(6) }),
  }));
  const seconds = upTo(size + 1).map((from) => upTo(size + 1).map((to) => (from === to ? 0 : whole(14))));
  return { goal, depot: {}, sites, travel: { kind: "matrix", seconds }, returnToDepot: whole(4) > 0 } as any;
}

const onSites = (fields) => (problem, whole) =>
  problem.sites.forEach((site) => Object.assign(site, fields(whole, site)));
const withCrews = (crews) => (problem, whole) => {
  problem.crews = crews(whole, problem.goal.quota).map((crew, index) => ({ id: `c${index}`, ...crew }));
  if (problem.crews.length > 1) {
    problem.sites.pop();
    problem.travel.seconds = problem.travel.seconds.slice(0, -1).map((row) => row.slice(0, -1));
  }
};
const setting = (fields) => (problem, whole) => Object.assign(problem, fields(whole));

const shut = onSites((whole) => ({ chanceUnavailable: whole(3) / 4 }));
const prices = onSites((whole) => ({ skipSeconds: whole(2) * whole(30) }));
const required = onSites((whole) => ({ required: whole(3) === 0 }));
const shortfallPrice = setting((whole) => ({ shortfallSecondsPerUnit: 3 + whole(25) }));
const shift = withCrews((whole) => [{ shiftSeconds: 20 + whole(30) }]);
const sharing = withCrews((whole) => [{ callOutSeconds: whole(9) }, { callOutSeconds: whole(9) }]);
const ownQuotas = withCrews((_, quota) => [{ quota: 1 }, { quota: quota - 1 }]);

const FOR_EVERY_GOAL = {
  "nothing more": [],
  "sites that may be shut": [shut],
  "a price on shortfall": [shortfallPrice, shut],
  "required sites": [required],
  "prices on sites": [prices, shut],
  "prices and no quota": [prices, required, (problem) => (problem.goal = { ...problem.goal, quota: 0 })],
  "a shift": [shift],
  "a shift, a late start and a break": [
    shortfallPrice,
    withCrews(() => [{ startSeconds: 5, shiftSeconds: 50, breaks: [{ fromSeconds: 10, toSeconds: 25, seconds: 4 }] }]),
  ],
  "opening hours": [onSites((whole) => whole(2) && { open: [{ fromSeconds: whole(10), toSeconds: 10 + whole(20) }] })],
  skills: [onSites((whole) => whole(4) === 0 && { skills: ["crane"] }), prices],
  "a missing road": [(problem, whole) => (problem.travel.seconds[1 + whole(2)][3] = null)],
  "roads that get faster": [
    setting(() => ({ traffic: [0.5, 3].map((speedFactor, at) => ({ fromSeconds: 6 * at, speedFactor })) })),
  ],
  "crews that share the quota": [sharing],
  "crews with their own quotas": [ownQuotas, prices],
};

const FOR_COLLECT = {
  "a day level": [setting(() => ({ dayLevel: { values: [0, 0.7, 2], probabilities: [0.1, 0.4, 0.5] } }))],
  "amounts with no common unit": [
    onSites((whole, { demand }) => ({
      demand: { ...demand, values: demand.values.map((x) => x * Math.sqrt(1 + whole(3))) },
    })),
  ],
  "a quota out of reach": [(problem) => (problem.goal = { kind: "collect", quota: 30 })],
  "a van that fills up": [withCrews((whole) => [{ capacity: 3, unloadSeconds: whole(3) }])],
};

const FOR_JOBS = { "jobs that must be done": [prices, shut, onSites((whole) => ({ mustBeDone: whole(2) === 0 }))] };

describe.each(Object.entries(GOALS))("%s", (name, goal) => {
  const kinds = { ...FOR_EVERY_GOAL, ...(name === "collect" ? FOR_COLLECT : FOR_JOBS) };
  test.each(Object.entries<any[]>(kinds))(
    "with %s, the bound is never above the best of all policies",
    (kind, changes) => {
      const shares = upTo(SEEDS).map((seed) => {
        const random = seededRandom(seed, kind.length);
        const whole = (below: number) => Math.floor(below * random());
        const problem = tinyProblem(goal, 4, whole);
        for (const change of changes) change(problem, whole);
        const best = bestOfAllPolicies(problem);
        const { lowerBoundSeconds } = certify(problem, plan(problem, { effort: "quick" }));
        expect(lowerBoundSeconds, JSON.stringify(problem)).toBeLessThanOrEqual(best + 1e-9);
        return best === 0 ? 1 : lowerBoundSeconds / best;
      });
      // A bound of 0 would pass the test above.
      expect(Math.max(...shares)).toBeGreaterThan(0.5);
    },
  );
});

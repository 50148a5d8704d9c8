import { expect, test } from "vitest";
import { plan } from "../../src/index.js";
import { instanceOf } from "../../src/planner/instance.js";
import { baselinePlan } from "../../src/planner/strategies/baseline-plan.js";
import { betterPlan } from "../../src/planner/strategies/better-plan.js";

const onLine = (goal, sites): any => ({ goal, sites, depot: { x: 0, y: 0 }, travel: { kind: "plane" } });
const at = (x, more) => ({ id: `at ${x}`, x, y: 0, ...more });
const either = (a, b) => ({ values: [a, b], probabilities: [0.5, 0.5] });

test("the plan from means may leave a long job, as any other plan may", () => {
  // Both go to 1 first. Doing what is there takes 2 + 35 s. Leaving the 60 for the 40 at 2 takes (12 + 44) / 2.
  const jobs = [at(1, { serviceSeconds: either(10, 60) }), at(2, { serviceSeconds: 40 })];
  const problem = onLine({ kind: "complete", quota: 1 }, jobs);
  expect(baselinePlan(problem, "meansWithoutRule").forecast.expectedSeconds).toBeCloseTo(37, 9);
  expect(plan(problem).saving).toMatchObject({
    meansPlanSeconds: expect.closeTo(28, 9),
    seconds: expect.closeTo(0, 9),
  });
});

test("of two plans, the better keeps required sites, then the quota, and then is the quicker", () => {
  const sites = [at(1, { demand: 1 }), at(-2, { demand: 1, required: true }), at(9, { demand: 1 })];
  const problem = onLine({ kind: "collect", quota: 2 }, sites);
  const among = (quota, ...kept) =>
    plan(
      onLine(
        { kind: "collect", quota },
        kept.map((index) => sites[index]),
      ),
    );
  const [best, slow, short, unkept] = [among(2, 0, 1), among(2, 1, 2), among(2, 1), among(2, 0, 2)];
  expect([best, slow, short, unkept].map(({ forecast }) => forecast.expectedSeconds)).toEqual([6, 22, 4, 18]);
  for (const [better, worse] of [
    [best, slow],
    [slow, short],
    [short, unkept],
  ]) {
    expect(betterPlan(instanceOf(problem), worse, better)).toBe(better);
    expect(betterPlan(instanceOf(problem), better, worse)).toBe(better);
  }
});

test.each([
  [{ kind: "collect", quota: 4 }, (x) => ({ demand: either(0, 1 + Math.abs(x)) })],
  [{ kind: "complete", quota: 2, selection: "deferred" }, (x) => ({ serviceSeconds: either(1, 20 + x) })],
])("a thorough plan is no worse than the paper's, for %j", (goal, holding) => {
  const problem = onLine(
    goal,
    [1, -2, 3, -5].map((x) => at(x, holding(x))),
  );
  const [thorough, paper] = [plan(problem, { effort: "thorough" }), plan(problem, { strategy: "paper" })];
  expect(thorough.strategy).toBe("best");
  expect(thorough.forecast.expectedSeconds).toBeLessThanOrEqual(paper.forecast.expectedSeconds);
});

// The first release wrote these files: a made-up problem, its plan, and the steps that it gave on nine days, of which some
// run late and some go out of turn and are corrected. Never write them anew. Edit a step only where it was a fault.
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { nextStep, simulate, type Plan, type Problem, type Report } from "../../src/index.js";
import { parseProblem } from "../../src/model/parse-problem.js";
import { planSchema } from "../../src/model/plan.js";

interface Recording {
  problem: Problem;
  plan: Plan;
  startedAt: string;
  /** Each turn has every crew's step after its report. A day's first turn has no report. */
  days: { report?: Report; steps: string[] }[][];
}

const FOLDER = new URL("../fixtures/first-release/plans/", import.meta.url);

describe.each(readdirSync(FOLDER))("the first release's %s", (name) => {
  const { problem, plan, startedAt, days }: Recording = JSON.parse(readFileSync(new URL(name, FOLDER), "utf8"));

  test("opens whole", () => {
    expect(parseProblem(problem)).toMatchObject(problem);
    expect(planSchema.parse(plan)).toEqual(plan);
  });

  test("gives the steps that it gave then", () => {
    const driven = days.map((turns) =>
      turns.map((turn, index) => {
        const reports = turns.slice(0, index + 1).flatMap(({ report }) => report ?? []);
        const steps = plan.tours.map(({ crewId }) => nextStep({ problem, plan, reports, startedAt, crewId }));
        return { ...turn, steps: steps.map((step) => Object.values(step).join(" ")) };
      }),
    );
    expect(driven).toEqual(days);
  });

  test("takes as long in simulation as was forecast then", () => {
    const { seconds } = simulate(problem, plan, { days: 2_000 });
    expect(seconds.mean / plan.forecast.expectedSeconds).toBeCloseTo(1, 1);
  });
});

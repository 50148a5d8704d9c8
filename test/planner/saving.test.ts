import { expect, test } from "vitest";
import { plan } from "../../src/planner/plan.js";
import { savingOver } from "../../src/planner/report/saving.js";

const problem: any = { sites: [{ id: "a", required: true }, { id: "b", required: true }, { id: "c" }] };

const reaching = (expectedSeconds: number, chances: Record<string, number>): any => ({
  forecast: { expectedSeconds, expectedShortfall: 0 },
  tours: [{ stops: Object.entries(chances).map(([siteId, chanceOfVisit]) => ({ siteId, chanceOfVisit })) }],
});

test("a saving counts the required stops that the plan from means misses, and no others", () => {
  const saving = savingOver(reaching(100, { a: 0.75, c: 1 }), reaching(120, { a: 1, b: 0.5, c: 0.1 }), problem);
  expect(saving).toEqual({ meansPlanSeconds: 100, meansPlanShortfall: 0, seconds: -20, requiredStops: 0.75 });
});

test("it says nothing of them where both plans make as many", () => {
  const sites = [1, 2, 3].map((x) => ({ id: `s${x}`, x, y: 0, demand: { samples: [1, 3] }, required: x > 1 }));
  const { saving } = plan({
    goal: { kind: "collect", quota: 3 },
    depot: { x: 0, y: 0 },
    travel: { kind: "plane" },
    sites,
  });
  expect(saving).toEqual({ meansPlanSeconds: 6, meansPlanShortfall: 0, seconds: 0 });
});

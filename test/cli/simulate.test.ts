import { expect, it } from "vitest";
import { runPiped } from "../support/piped-command.js";

const EXAMPLE = "examples/knapsack-cover.json";

it("prints the mean, a histogram, the other methods and the adaptivity gap", () => {
  const { status, stdout } = runPiped(["simulate", EXAMPLE, "--compare", "--days", "500"]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^Mean of 500 days: .* ± .*\(95% confidence\)/m);
  expect(stdout).toContain("#".repeat(40));
  expect(stdout).toMatch(/^best .*\npaper .*\nmeans .*\ngreedy .*%$/m);
  expect(stdout).toMatch(/adaptivity gap of this plan: \+\d+\.\d%/);
});

it("plays a plan that was saved earlier", () => {
  const saved = JSON.parse(runPiped(["plan", EXAMPLE, "--json"]).stdout);
  // The site "sure" lies 50 s from the hub, and always holds the whole quota.
  saved.tours[0].stops = [{ ...saved.tours[0].stops[0], siteId: "sure" }];
  const { stdout } = runPiped(["simulate", EXAMPLE, "--plan", "-", "--json", "--days", "20"], JSON.stringify(saved));
  expect(JSON.parse(stdout)).toMatchObject({ days: 20, seconds: { mean: 100 }, chanceOfQuota: 1 });
});

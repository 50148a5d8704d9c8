import { nextStep } from "../../src/rules/next-step.js";

/**
 * One crew's exact expected day, found by asking nextStep down every branch of what the sites may hold. It keeps its own
 * clock, for a plane or a plain matrix, and shares no code with the planner.
 */
export function expectedByDriving(problem, plan) {
  const { goal, sites, depot, travel } = problem;
  const places = [depot, ...sites];
  const leg = (from, to) =>
    travel.kind === "matrix"
      ? travel.seconds[from][to]
      : Math.hypot(places[from].x - places[to].x, places[from].y - places[to].y);
  const expected = { seconds: 0, chanceOfQuota: 0, shortfall: 0, visits: new Map() };

  const drive = (chance, level, reports, place, seconds, done) => {
    const step = nextStep({ problem, plan, reports });
    if (step.action === "finish") {
      const short = done < goal.quota - 1e-9 ? goal.quota - done : 0;
      expected.seconds += chance * (seconds + (problem.returnToDepot === false ? 0 : leg(place, 0)));
      expected.chanceOfQuota += short > 0 ? 0 : chance;
      expected.shortfall += chance * short;
      return;
    }
    const { siteId } = step;
    const say = (kind, value?) => [...reports, { id: `${reports.length}`, siteId, kind, value }];
    if (step.action === "serve") {
      const { value } = reports.find((report) => report.siteId === siteId);
      return drive(chance, level, say("served"), place, seconds + value, done + 1);
    }
    const next = 1 + sites.findIndex(({ id }) => id === siteId);
    const { demand, serviceSeconds, open, stopSeconds = 0, chanceUnavailable: shut = 0 } = places[next];
    const arrival = seconds + leg(place, next);
    const ready =
      Math.max(arrival, open?.find(({ toSeconds }) => arrival <= toSeconds + 1e-9).fromSeconds ?? 0) + stopSeconds;
    expected.visits.set(siteId, (expected.visits.get(siteId) ?? 0) + chance);
    if (shut > 0) drive(chance * shut, level, say("unavailable"), next, ready, done);
    for (const [value, share] of branchesOf(goal.kind === "collect" ? demand : serviceSeconds)) {
      const collected = goal.kind === "collect" ? level * value : 0;
      drive(chance * (1 - shut) * share, level, say("visited", level * value), next, ready, done + collected);
    }
  };
  for (const [level, chance] of branchesOf(problem.dayLevel ?? 1)) drive(chance, level, [], 0, 0, 0);
  return expected;
}

function branchesOf(distribution) {
  if (typeof distribution === "number") return [[distribution, 1]];
  const { samples, values, probabilities } = distribution;
  return samples?.map((value) => [value, 1 / samples.length]) ?? values.map((value, at) => [value, probabilities[at]]);
}

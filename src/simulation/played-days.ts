import type { Problem } from "../model/problem.js";
import { simulatedDays, type Sampling } from "../planner/forecast/simulated-days.js";
import { daySecondsOf, playDay } from "../planner/forecast/simulated-play.js";
import { DayRecord } from "../planner/forecast/simulated-record.js";
import { routesOf, type TourRules } from "../rules/route.js";

/** How each seeded day ends for crews that do just what `nextStep` says. */
export function playedDays(problem: Problem, tours: readonly TourRules[], sampling: Sampling): DayRecord {
  const routes = routesOf(problem, tours);
  const find = simulatedDays(problem, sampling);
  const record = new DayRecord(sampling.days);
  for (let day = 0; day < sampling.days; day++) {
    const run = playDay(problem, routes, (siteId) => find(siteId, day));
    record.shortfall[day] = run.shortfall;
    for (const crew of run.crews) record.addCrew(day, daySecondsOf(crew));
  }
  return record;
}

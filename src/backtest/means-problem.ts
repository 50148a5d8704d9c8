import { measureOf, type Draft } from "../learning/learned-problem.js";
import { ratioOf, sumOf } from "../learning/statistics.js";
import { meanOf, outcomesOf } from "../model/outcomes.js";
import type { Problem } from "../model/problem.js";
import type { SiteDay } from "./real-day.js";

/** Four whole weeks: what a dispatcher would average in a spreadsheet. */
export const AVERAGED_DAYS = 28;

/**
 * The day as an ordinary route solver is told it: each site at its plain average of the last four weeks, or of all its
 * past if it has nothing so recent. A site that is given by hand, or has no past, is at its mean in `problem`.
 * The share of visits that found it shut is averaged likewise.
 */
export function meansProblem(draft: Draft, problem: Problem, recorded: Map<string, SiteDay[]>, day: number): Problem {
  const measure = measureOf(problem.goal);
  const latestOf = (past: SiteDay[]): SiteDay[] => {
    const recent = past.filter((other) => other.day >= day - AVERAGED_DAYS);
    return recent.length > 0 ? recent : past;
  };
  const sites = problem.sites.map((site, index) => {
    const given = draft.sites[index];
    const past = (recorded.get(site.id) ?? []).filter((other) => other.day < day);
    const values = latestOf(past.filter((other) => other.values.length > 0)).flatMap((other) => other.values);
    const isAveraged = values.length > 0 && given[measure] === undefined;
    const mean = isAveraged ? sumOf(values, (value) => value) / values.length : meanOf(outcomesOf(site[measure] ?? 0));
    const visits = latestOf(past.filter((other) => !other.isReading));
    const shut = visits.filter((other) => other.values.length === 0).length;
    const chanceUnavailable = given.chanceUnavailable ?? ratioOf(shut, visits.length, site.chanceUnavailable ?? 0);
    return { ...site, chanceUnavailable, [measure]: mean };
  });
  return { ...problem, sites, dayLevel: undefined };
}

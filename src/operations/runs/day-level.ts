import { dayLevelSoFar } from "../../learning/day-level-so-far.js";
import type { Distribution } from "../../model/distribution.js";
import { standingReports } from "../../rules/standing-reports.js";
import type { Run } from "./load-run.js";
import { findsAmong } from "./run-observations.js";

/** The morning's day level, brought up to date by what the crews have found. */
export function dayLevelOf({ problem: { dayLevel, sites }, reports }: Run): Distribution | undefined {
  if (dayLevel === undefined) return undefined;
  const demands = new Map(sites.map(({ id, demand }) => [id, demand]));
  const finds = findsAmong(standingReports(reports)).flatMap(({ siteId, kind, value = 0, atLeast }) => {
    const demand = demands.get(siteId);
    return kind === "visited" && demand !== undefined ? { demand, value, atLeast } : [];
  });
  return finds.length === 0 ? dayLevel : dayLevelSoFar(dayLevel, finds);
}

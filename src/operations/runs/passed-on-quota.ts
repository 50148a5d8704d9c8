import type { Problem } from "../../model/problem.js";
import type { Report } from "../../model/report.js";
import { standingReports } from "../../rules/standing-reports.js";
import { ownReports } from "./believed-reports.js";
import { shareOut } from "./replan/share-quota.js";
import type { DrivenTour } from "./run-tours.js";

/**
 * A crew that is out of the run owes no more than it has brought in. What its late reports and corrections change about
 * that is taken from the others' quotas, or added to them.
 */
export function withQuotaPassedOn(problem: Problem, tours: readonly DrivenTour[], reports: readonly Report[]): Problem {
  const { crews = [], goal } = problem;
  const out = tours.filter(({ isTakenOut }) => isTakenOut).map(({ tour }) => tour.crewId);
  if (out.length === 0 || crews[0]?.quota === undefined) return problem;

  const standing = standingReports(reports);
  const quotas = new Map<string, number>();
  let rest = goal.quota;
  for (const id of out) {
    const quota = Math.min(rest, achievedBy(problem, ownReports(standing, id)));
    quotas.set(id, quota);
    rest -= quota;
  }
  if (crews.every(({ id, quota }) => (quotas.get(id) ?? quota) === quota)) return problem;

  const others = crews.filter(({ id }) => !quotas.has(id));
  const weights = others.map(({ quota = 0 }) => quota);
  shareOut(rest, weights).forEach((quota, index) => quotas.set(others[index].id, quota));
  return { ...problem, crews: crews.map((crew) => ({ ...crew, quota: quotas.get(crew.id) })) };
}

function achievedBy({ goal }: Problem, own: readonly Report[]): number {
  if (goal.kind === "complete")
    return new Set(own.flatMap(({ kind, siteId }) => (kind === "served" ? siteId : []))).size;
  return own.reduce((sum, { kind, value = 0 }) => sum + (kind === "visited" ? value : 0), 0);
}

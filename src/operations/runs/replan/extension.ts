import { beginOfVisit } from "../../../driving/clock.js";
import { crewsOf, hasSkillsFor } from "../../../model/crews.js";
import { meanOf, outcomesOf } from "../../../model/outcomes.js";
import type { Site } from "../../../model/site.js";
import type { CrewProgress, Progress } from "../../../rules/progress.js";
import { standingReports } from "../../../rules/standing-reports.js";
import { SERVICE_LIMITS } from "../../limits.js";
import { isStillOut, stopsOf } from "../crews-out.js";
import type { Run } from "../load-run.js";

/** Whether the crew has used up its tour while still short, and a further one could help. */
export function needsExtension(run: Run, ruled: Progress, crew: CrewProgress): boolean {
  const { step, crewId } = crew;
  if (step.action !== "finish" || step.reason !== "exhausted") return false;
  if (run.replans.length >= SERVICE_LIMITS.replansPerRun) return false;
  if (crewsOf(run.problem)[0].quota === undefined && !isLastOut(run, ruled, crewId)) return false;

  const newest = run.tours.find(({ tour }) => tour.crewId === crewId)?.plan;
  const stops = newest?.tours.find((tour) => tour.crewId === crewId)?.stops ?? [];
  const reported = new Set(ruled.reportedSiteIds);
  const last = run.replans.findLast(({ crewIds }) => crewIds.includes(crewId));
  // A crew that the planner kept home stays there, and an extension that led nowhere is not followed by another.
  if (stops.length === 0) return false;
  if (last?.cause === "extension") {
    if (last.status === "failed" || last.status === "cancelled") return false;
    if (last.status === "ready" && !stops.some(({ siteId }) => reported.has(siteId))) return false;
  }

  // Stops that come free only after this crew was sent home do not call it back.
  const senders = standingReports(run.reports).map((report) => report.crewId);
  const holders = ruled.crews.filter(
    (other) => isStillOut(other) || senders.lastIndexOf(other.crewId) > senders.lastIndexOf(crewId),
  );
  const planned = new Set(stopsOf(run, holders));
  const skills = crewsOf(run.problem).find(({ id }) => id === crewId)?.skills ?? [];
  return run.problem.sites.some(
    (site) => !reported.has(site.id) && !planned.has(site.id) && isWorthTrying(site, skills, crew.elapsedSeconds),
  );
}

/** With a shared quota a tour may be short by design, for others to finish. Nor is a crew that went home called back. */
function isLastOut({ reports }: Run, ruled: Progress, crewId: string): boolean {
  return ruled.finished && (standingReports(reports).at(-1)?.crewId ?? crewId) === crewId;
}

function isWorthTrying(site: Site, skills: string[], elapsedSeconds: number): boolean {
  const { open, demand, chanceUnavailable } = site;
  return (
    chanceUnavailable !== 1 &&
    beginOfVisit(open, elapsedSeconds) < Infinity &&
    hasSkillsFor({ skills }, site) &&
    (demand === undefined || meanOf(outcomesOf(demand)) > 0)
  );
}

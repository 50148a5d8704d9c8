import { CrewDay } from "../../driving/crew-day.js";
import { vehiclesOf } from "../../driving/vehicle.js";
import type { Crew } from "../../model/crew.js";
import { crewsOf, endOf, startOf, tipIdsOf, tipsOf } from "../../model/crews.js";
import { metresAlong } from "../../model/leg-metres.js";
import type { Place } from "../../model/place.js";
import type { Problem } from "../../model/problem.js";
import { isVisit } from "../../model/report-kinds.js";
import type { Report } from "../../model/report.js";
import { standingReports } from "../../rules/standing-reports.js";
import type { RunProgress, WorkedDay } from "../../store/runs/run-state.js";
import { ownReports } from "./believed-reports.js";
import type { Run } from "./load-run.js";

/** What each crew that has set out has done. Nobody reports the way home, so that leg is the model's. */
export function crewDaysOf({ problem, reports }: Run, progress: RunProgress): WorkedDay[] {
  const standing = standingReports(reports);
  return crewsOf(problem).flatMap((crew, index) => {
    const own = ownReports(standing, crew.id);
    if (own.length === 0) return [];
    const { elapsedSeconds, step } = progress.crews[index];
    const way = wayOf(problem, crew, own);
    const end = step.action === "finish" && way.length > 1 ? endOf(problem, crew) : null;
    const over = end ? homeAt(problem, crew, way[way.length - 1], elapsedSeconds) : elapsedSeconds;
    return {
      crewId: crew.id,
      stops: new Set(own.filter(isVisit).map(({ siteId }) => siteId)).size,
      seconds: over - Math.min(elapsedSeconds, crew.startSeconds ?? 0),
      metres: metresAlong(problem, end ? [...way, end] : way),
    };
  });
}

/** A break that nobody has reported was not taken, and no time is known for a way that has no road. */
function homeAt(problem: Problem, crew: Crew, from: Place, seconds: number): number {
  const [vehicle] = vehiclesOf({ ...problem, crews: [{ ...crew, breaks: [] }] }, [{ id: "", ...from }]);
  const home = Object.assign(new CrewDay(vehicle), { place: 0, seconds }).homeAt();
  return home < Infinity ? home : seconds;
}

/** The crew's start, and each place to which its standing reports have taken it, among those that the problem has. */
export function wayOf(problem: Problem, crew: Crew, own: readonly Report[]): Place[] {
  const named = new Set(own.map(({ siteId }) => siteId));
  const sites = new Map(problem.sites.filter(({ id }) => named.has(id)).map((site) => [site.id, site]));
  const [tips, tipIds] = [tipsOf(problem, crew), tipIdsOf(problem, crew)];
  const seen = new Set<string>();
  const places = own.flatMap((report): Place | [] => {
    const { kind, siteId } = report;
    if (kind === "unloaded") return tips[tipIds.indexOf(siteId)] ?? [];
    // A job that was seen is done on the spot, or else taken from afar.
    if (!isVisit(report) || (kind === "served" && seen.has(siteId))) return [];
    seen.add(siteId);
    return sites.get(siteId) ?? [];
  });
  return [startOf(problem, crew), ...places];
}

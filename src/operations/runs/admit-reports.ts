import { crewsOf } from "../../model/crews.js";
import { InputError } from "../../model/input-error.js";
import type { Report } from "../../model/report.js";
import { SERVICE_LIMITS } from "../limits.js";
import { Refusal } from "../refusal.js";
import { isSameJson } from "../same-json.js";
import type { Run } from "./load-run.js";

export interface Admitted {
  /** The reports that the run does not have yet, by their index in the batch. */
  fresh: Map<number, Report>;
  /** Whose step answers the batch. Undefined where there is one crew. */
  crewId: string | undefined;
}

/**
 * Sorts a batch into repeats and new reports, and gives each new one its crew if the run has several. `tokenCrewId` is
 * the crew whose token sent it. One report at fault refuses the whole batch.
 */
export function admitReports(run: Run, batch: readonly Report[], tokenCrewId: string | undefined): Admitted {
  const crewIds = crewsOf(run.problem).map(({ id }) => id);
  const known = new Map(run.received.map(({ report }) => [report.id, report]));
  const fresh = new Map<number, Report>();

  for (const [index, sent] of batch.entries()) {
    const fault = (field: string, message: string): InputError =>
      new InputError({ field: `reports[${index}].${field}`, message });
    const original = known.get(sent.replaces ?? "");
    if (
      tokenCrewId !== undefined &&
      [sent, original].some((report) => (report?.crewId ?? tokenCrewId) !== tokenCrewId)
    ) {
      throw new Refusal("forbidden", `reports[${index}] is another crew's, and this token is for "${tokenCrewId}".`);
    }
    const earlier = known.get(sent.id);
    const soleCrewId = crewIds.length === 1 ? crewIds[0] : undefined;
    const crewId = sent.crewId ?? tokenCrewId ?? soleCrewId ?? (earlier ?? original)?.crewId ?? crewVisiting(run, sent);
    if (crewId === undefined || !crewIds.includes(crewId)) {
      throw fault("crewId", `must be one of the run's crews: ${crewIds.map((id) => `"${id}"`).join(", ")}`);
    }
    if (earlier) {
      if (isSameJson({ crewId, ...earlier }, { ...sent, crewId })) continue;
      throw fault("id", `"${sent.id}" was used for another report. To correct that one, send a new id with replaces`);
    }
    if (sent.kind === "served" && run.problem.goal.kind === "collect") {
      throw fault("kind", "served is for jobs, and this run collects: report the amount as visited");
    }
    const report = soleCrewId === undefined ? { ...sent, crewId } : sent;
    known.set(report.id, report);
    fresh.set(index, report);
  }

  checkRoom([...known.values()], [...fresh.values()]);
  return { fresh, crewId: tokenCrewId ?? known.get(batch.at(-1)?.id ?? "")?.crewId };
}

/** One phone that has run wild must not shut the other crews out. */
function checkRoom(all: readonly Report[], fresh: readonly Report[]): void {
  const { reportsPerRun, reportsKeptForCrew } = SERVICE_LIMITS;
  if (all.length <= reportsPerRun) return;
  for (const sender of new Set(fresh.map(({ crewId }) => crewId))) {
    if (all.filter(({ crewId }) => crewId === sender).length <= reportsKeptForCrew) continue;
    const message = `a run may have at most ${reportsPerRun}, and beyond that each crew ${reportsKeptForCrew}`;
    throw new InputError({ field: "reports", message });
  }
}

/** A stop that a crew left on going home may be on another's tour since, and the newer tour has it. */
function crewVisiting({ tours, replans }: Run, report: Report): string | undefined {
  if (report.kind === "unloaded") return undefined;
  const positionOf = (planId: string): number => replans.findIndex((replan) => replan.planId === planId);
  const having = tours.filter(({ tour }) => tour.stops.some((stop) => stop.siteId === report.siteId));
  return having.sort((one, other) => positionOf(other.planId) - positionOf(one.planId))[0]?.tour.crewId;
}

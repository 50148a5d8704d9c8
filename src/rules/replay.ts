import { InputError } from "../model/input-error.js";
import type { Problem } from "../model/problem.js";
import type { Report } from "../model/report.js";
import { checkReports } from "./check-reports.js";
import { itinerariesOf, type Itinerary, type TourRules } from "./itinerary.js";
import { RunState } from "./run-state.js";
import { standingReports } from "./standing-reports.js";

/** A run: what was planned, and all that its crews have said. */
export interface RunInput {
  /** The problem as it was written. */
  problem: Problem;
  /** The plan as it was parsed from JSON. */
  plan: { tours: readonly TourRules[] };
  reports: readonly Report[];
  /** Whose step is wanted. It may be left out where there is one crew. */
  crewId?: string;
  /** RFC 3339. Shifts and opening hours count from it. Left out, the first report with an `at` sets the clock. */
  startedAt?: string;
}

/** Plays a run's reports in order. Every one counts toward the quota, also where its site is on no tour. */
export function replay({ problem, plan, reports, startedAt }: RunInput, known?: readonly Itinerary[]): RunState {
  checkReports(reports);
  const itineraries = known ?? itinerariesOf(problem, plan.tours);
  const run = new RunState(problem, itineraries);
  const crewOf = (report: Report): number => (problem.crews === undefined ? 0 : senderOf(report, itineraries));
  let origin = millisecondsOf("startedAt", startedAt);

  for (const report of standingReports(reports, crewOf)) {
    const crew = run.crews[crewOf(report)];
    const at = millisecondsOf("at", report.at);
    if (at === undefined) run.record(crew, report);
    else {
      origin ??= at - 1000 * run.modelledSeconds(crew, report);
      run.record(crew, report, Math.max(0, (at - origin) / 1000));
    }
  }
  return run;
}

/** A report that names no crew is taken to come from the one whose tour has its site, else from the first. */
function senderOf({ id, crewId, siteId }: Report, itineraries: readonly Itinerary[]): number {
  const hasSite = ({ placeOf, positions }: Itinerary): boolean => positions[placeOf.get(siteId) ?? -1] >= 0;
  if (crewId === undefined) return Math.max(0, itineraries.findIndex(hasSite));
  const crew = itineraries.findIndex((itinerary) => itinerary.crewId === crewId);
  if (crew >= 0) return crew;
  throw new InputError({
    field: "reports",
    message: `"${id}" is from "${crewId}", which is not a crew of the problem`,
  });
}

function millisecondsOf(field: string, instant: string | undefined): number | undefined {
  if (instant === undefined) return undefined;
  const milliseconds = Date.parse(instant);
  if (!Number.isNaN(milliseconds)) return milliseconds;
  throw new InputError({ field, message: `must be a time such as 2027-03-01T08:00:00Z, not "${instant}"` });
}

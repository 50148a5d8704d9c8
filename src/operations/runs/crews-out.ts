import type { CrewProgress } from "../../rules/progress.js";
import type { Run } from "./load-run.js";

/** Whether a new tour could change what the crew does. */
export function isStillOut({ step }: CrewProgress): boolean {
  return step.action !== "finish" || step.reason === "exhausted";
}

export function isTakenOut({ tours }: Run, crewId: string): boolean {
  return tours.some((driven) => driven.isTakenOut && driven.tour.crewId === crewId);
}

/** The sites on these crews' tours. */
export function stopsOf({ tours }: Run, crews: readonly CrewProgress[]): string[] {
  return tours
    .filter(({ tour }) => crews.some(({ crewId }) => crewId === tour.crewId))
    .flatMap(({ tour }) => tour.stops.map(({ siteId }) => siteId));
}

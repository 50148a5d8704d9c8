import { isInTime } from "../../driving/clock.js";
import type { Quota } from "../instance.js";
import type { Timetable } from "./timetable.js";

/** A stop of one of the crews that work toward a quota. */
export interface Visit {
  site: number;
  crew: number;
  /** Its place in the crew's timetable, from 1. */
  position: number;
  /** How many of the timeline's visits the crew knew of when it set out for this one. */
  known: number;
  /** What it adds to the crew's day, with the change in the way home. */
  addedSeconds: number;
}

/**
 * The visits toward one quota, in the order in which they are reported. A crew sets out for a visit exactly when the
 * quota is still open after the visits that it knows of. So for any goal and any number of crews,
 *
 *     expected seconds = fixedSeconds + Σ addedSeconds × P[short after `known` visits] + the jobs done.
 */
export interface Timeline {
  quota: number;
  fixedSeconds: number;
  visits: Visit[];
}

/** How the days go along one timeline. */
export interface QuotaProfile {
  /** Entry i is the chance of still being short after i visits. */
  chanceShort: number[];
  /** The time that each visit's job takes, averaged over all days. Empty for collect. */
  jobSeconds: number[];
  expectedShortfall: number;
}

export function timelineOf({ amount, crews }: Quota, timetables: readonly Timetable[]): Timeline {
  const visits: Visit[] = [];
  let fixedSeconds = 0;
  for (const crew of crews) {
    const { places, cost, length } = timetables[crew];
    fixedSeconds += cost[0];
    for (let position = 1; position <= length; position++) {
      const addedSeconds = cost[position] - cost[position - 1];
      visits.push({ site: places[position], crew, position, known: position - 1, addedSeconds });
    }
  }
  if (crews.length > 1) interleave(visits, timetables);
  return { quota: amount, fixedSeconds, visits };
}

function interleave(visits: Visit[], timetables: readonly Timetable[]): void {
  const reportedAt = ({ crew, position }: Visit): number => timetables[crew].ready[position];
  visits.sort((a, b) => reportedAt(a) - reportedAt(b));
  // A crew that starts late has heard of what was reported by then.
  const knownTo = timetables.map(({ ready: [start] }, crew) =>
    start > 0 ? visits.filter((visit) => visit.crew !== crew && isInTime(reportedAt(visit), start)).length : 0,
  );
  visits.forEach((visit, index) => {
    visit.known = knownTo[visit.crew];
    // The crew also hears what others report at the same instant.
    let known = index + 1;
    const isSimultaneous = (other: Visit): boolean =>
      other.crew !== visit.crew && isInTime(reportedAt(other), reportedAt(visit));
    while (known < visits.length && isSimultaneous(visits[known])) known++;
    knownTo[visit.crew] = known;
  });
}

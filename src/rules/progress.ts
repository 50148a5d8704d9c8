import type { Step } from "../model/step.js";
import { replay, type RunInput } from "./replay.js";
import type { Itinerary } from "./itinerary.js";
import { stepFor } from "./step-for.js";

export interface CrewProgress {
  crewId: string;
  /** Its own quota, or the one that the crews share. */
  quota: number;
  /** What this crew has collected, or how many jobs it has done. */
  achieved: number;
  /** What is left of `quota`. */
  remaining: number;
  /** Stops of its tour that nobody has reported on. */
  stopsLeft: number;
  /** The site at which it stands. Left out until it has been to one. */
  siteId?: string;
  /** Its clock at its last report, from the run's start. */
  elapsedSeconds: number;
  /** For a van with a capacity: what it holds, and what it can still take. */
  load?: number;
  room?: number;
  /** Its step is part of going back for what was left at this site. */
  returnsTo?: string;
  /** For a crew with breaks. */
  breaksTaken?: number;
  step: Step;
}

export interface Progress {
  quota: number;
  /** What all crews have collected, or how many jobs they have done. */
  achieved: number;
  /** What is still missing. One crew's surplus does not fill another's own quota. */
  remaining: number;
  quotaMet: boolean;
  /** Whether every crew has been told to finish. */
  finished: boolean;
  /** The sites that have been reported on, in the order of their first reports. */
  reportedSiteIds: string[];
  crews: CrewProgress[];
}

/** How far a run has come, for all of its crews. A caller that has the input's `itineraries` already may give them. */
export function progressOf(input: RunInput, itineraries?: readonly Itinerary[]): Progress {
  const run = replay(input, itineraries);
  const crews = run.crews.map((crew): CrewProgress => {
    const { journey, tally } = crew;
    const { load, room, breaksTaken, vehicle } = journey.day;
    const next = vehicle.capacity < Infinity ? crew.nextLeg()?.place : undefined;
    return {
      crewId: journey.itinerary.crewId,
      quota: tally.quota,
      achieved: crew.achieved,
      remaining: tally.shortfall,
      stopsLeft: journey.stopsLeft,
      ...(journey.siteId !== undefined && { siteId: journey.siteId }),
      elapsedSeconds: journey.day.seconds,
      ...(vehicle.capacity < Infinity && { load, room }),
      ...(next !== undefined && crew.leftBehind.has(next) && { returnsTo: run.problem.sites[next].id }),
      ...(vehicle.breaks.length > 0 && { breaksTaken }),
      step: stepFor(run, crew),
    };
  });
  const remaining = run.shortfall;
  return {
    quota: run.problem.goal.quota,
    achieved: crews.reduce((sum, crew) => sum + crew.achieved, 0),
    remaining,
    quotaMet: remaining === 0,
    finished: crews.every(({ step }) => step.action === "finish"),
    reportedSiteIds: [...run.reported],
    crews,
  };
}

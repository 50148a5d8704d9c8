import type { Step } from "../model/step.js";
import type { CrewState } from "./crew-state.js";
import type { RunState } from "./run-state.js";
import { jobsInHand } from "./selection/jobs-in-hand.js";

type Reason = Extract<Step, { action: "finish" }>["reason"];

export function stepFor(run: RunState, crew: CrewState): Step {
  return crew.nextMove() ?? { action: "finish", reason: reasonToFinish(run, crew) };
}

function reasonToFinish(run: RunState, crew: CrewState): Reason {
  const { tally, journey } = crew;
  if (tally.stillToDo === 0 || jobsInHand(journey, tally).longestNeeded !== undefined) return "quotaMet";
  if (journey.day.room === 0 && journey.day.tipBefore(journey.day.place) === undefined) return "full";
  return journey.itinerary.vehicle.endSeconds < Infinity && isOutOfTime(run, crew) ? "shiftOver" : "exhausted";
}

/** Whether the shift is what ends the day, so that a longer tour would not help. */
function isOutOfTime(run: RunState, crew: CrewState): boolean {
  const { journey } = crew;
  if (crew.lacksTimeForJob || !journey.hasTimeLaterFor(0)) return true;
  const { problem, positions, vehicle } = journey.itinerary;
  const isOwn = (place: number): boolean => positions[place] >= 0 || vehicle.mayVisit(place);
  const open = problem.sites.flatMap(({ id }, place) => (run.reported.has(id) || !isOwn(place) ? [] : [place]));
  const [onTour, offTour] = [true, false].map((wanted) =>
    open
      .filter((place) => positions[place] >= 0 === wanted)
      .map((place) => journey.legTo(place))
      .map((leg) => (typeof leg === "string" ? leg : undefined)),
  );
  // A stop with no obstacle was left out to keep time for the jobs in hand.
  if (onTour.includes("shift") || onTour.includes(undefined)) return true;
  return offTour.includes("shift") && !offTour.includes(undefined);
}

import type { Problem } from "../../model/problem.js";
import type { CrewState } from "../../rules/crew-state.js";
import type { Itinerary } from "../../rules/itinerary.js";
import { RunState, type Event } from "../../rules/run-state.js";

/**
 * Plays one day by the rules that `nextStep` replays, and returns the run as it ends. A crew asks for its next step
 * when it has finished the last, and sees every report made up to and including that instant.
 */
export function playDay(
  problem: Problem,
  itineraries: readonly Itinerary[],
  findAt: (siteId: string) => number | null,
  onSetOut?: (crew: number, siteId: string, state: CrewState) => void,
): RunState {
  return playOn(new RunState(problem, itineraries), findAt, onSetOut);
}

/** The same, for a run that has come some way. */
export function playOn(
  run: RunState,
  findAt: (siteId: string) => number | null,
  onSetOut?: (crew: number, siteId: string, state: CrewState) => void,
): RunState {
  const { crews } = run;
  const underWay: (Event | undefined)[] = crews.map(() => undefined);
  const readyAt = crews.map(({ journey }) => journey.day.seconds);

  for (let now = earliest(readyAt); now < Infinity; now = earliest(readyAt)) {
    for (let crew = 0; crew < crews.length; crew++) {
      const event = underWay[crew];
      if (event !== undefined && readyAt[crew] === now) run.record(crews[crew], event, now);
    }
    for (let crew = 0; crew < crews.length; crew++) {
      if (readyAt[crew] !== now) continue;
      const move = crews[crew].nextMove();
      if (move?.action === "visit") onSetOut?.(crew, move.siteId, crews[crew]);
      const event = move && eventOf(move.action, move.siteId, findAt(move.siteId));
      underWay[crew] = event;
      readyAt[crew] = event === undefined ? Infinity : run.modelledSeconds(crews[crew], event);
    }
  }
  return run;
}

/** When a crew's day was over, once it has been told to finish. */
export function endOfDay({ journey: { day } }: CrewState): number {
  // A crew is left with no road home only if the stops on its way there have closed. No time is known for that.
  return day.homeAt() < Infinity ? day.homeAt() : day.seconds;
}

/** How long that day was. */
export function daySecondsOf(crew: CrewState): number {
  return endOfDay(crew) - crew.journey.day.vehicle.startSeconds;
}

function eventOf(action: "visit" | "serve", siteId: string, value: number | null): Event {
  if (value === null) return { siteId, kind: "unavailable", value: undefined };
  return { siteId, kind: action === "visit" ? "visited" : "served", value };
}

function earliest(times: readonly number[]): number {
  let first = Infinity;
  for (const time of times) if (time < first) first = time;
  return first;
}

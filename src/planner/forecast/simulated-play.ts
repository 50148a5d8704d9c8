import type { Problem } from "../../model/problem.js";
import { enoughFor } from "../../model/quota.js";
import type { CrewState, Move } from "../../rules/crew-state.js";
import type { Itinerary } from "../../rules/itinerary.js";
import { RunState, type Event } from "../../rules/run-state.js";

/** Hears what a crew will report, as it sets about it. */
export type OnEvent = (crew: number, event: Event, state: CrewState) => void;

/**
 * Plays one day by the rules that `nextStep` replays, and returns the run as it ends. A crew asks for its next step
 * when it has finished the last, and sees every report made up to and including that instant. `findAt` gives
 * all that a site holds, of which a van takes what fits.
 */
export function playDay(
  problem: Problem,
  itineraries: readonly Itinerary[],
  findAt: (siteId: string) => number | null,
  onEvent?: OnEvent,
): RunState {
  return playOn(new RunState(problem, itineraries), findAt, onEvent);
}

/** The same, for a run that has come some way. */
export function playOn(run: RunState, findAt: (siteId: string) => number | null, onEvent?: OnEvent): RunState {
  const { crews } = run;
  const underWay: (Event | undefined)[] = crews.map(() => undefined);
  const rests = new Map<string, number>();
  const readyAt = crews.map(({ journey }) => journey.day.seconds);

  for (let now = earliest(readyAt); now < Infinity; now = earliest(readyAt)) {
    for (let crew = 0; crew < crews.length; crew++) {
      const event = underWay[crew];
      if (event !== undefined && readyAt[crew] === now) run.record(crews[crew], event, now);
    }
    for (let crew = 0; crew < crews.length; crew++) {
      if (readyAt[crew] !== now) continue;
      const move = crews[crew].nextMove();
      const event = move && eventOf(move, crews[crew], findAt, rests);
      if (event) onEvent?.(crew, event, crews[crew]);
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

/** `rests` keeps what vans have left behind. */
function eventOf(
  { action, siteId }: Move,
  { journey: { day } }: CrewState,
  findAt: (siteId: string) => number | null,
  rests: Map<string, number>,
): Event {
  if (action === "unload" || action === "break") return { siteId, kind: action === "unload" ? "unloaded" : "break" };
  const value = (rests.size > 0 ? rests.get(siteId) : undefined) ?? findAt(siteId);
  if (value === null) return { siteId, kind: "unavailable" };
  if (day.room >= enoughFor(value)) return { siteId, kind: action === "visit" ? "visited" : "served", value };
  rests.set(siteId, value - day.room);
  return { siteId, kind: "visited", value: day.room, atLeast: true };
}

function earliest(times: readonly number[]): number {
  let first = Infinity;
  for (const time of times) if (time < first) first = time;
  return first;
}

import { simulatedDays, type Finding } from "../planner/forecast/simulated-days.js";
import { daySecondsOf, endOfDay, playOn } from "../planner/forecast/simulated-play.js";
import { averageOf, percentileOf } from "../planner/forecast/simulated-record.js";
import { itinerariesOf, type Itinerary } from "../rules/itinerary.js";
import { replay, type RunInput } from "../rules/replay.js";
import { standingReports } from "../rules/standing-reports.js";

/** Enough for a chance to within a few in a hundred. A long run gets fewer, since each replays its reports. */
const [MOST_DAYS, LEAST_DAYS] = [1_000, 100];
const STOPS_IN_ALL = 200_000;

/** When a crew is at its end, from the run's start. */
interface Back {
  p50Seconds: number;
  p90Seconds: number;
}

/** Its own times are those of the last crew. */
export interface RestOfRun extends Back {
  chanceOfQuota: number;
  expectedShortfall: number;
  /** Those that go out on some day. */
  crews: (Back & { crewId: string })[];
}

export interface RunSoFar extends RunInput {
  /** By crew, the time from which its newest tour was planned. That of a crew that waited at home is past its reports'. */
  setsOutAt?: ReadonlyMap<string, number>;
}

/** Plays a run on from its reports through seeded days, by the rules that its crews are driven by. */
export function forecastRestOfRun(input: RunSoFar): RestOfRun {
  const { days, itineraries, findAt } = daysToPlay(input);
  const shortfalls = new Float64Array(days);
  const ends = itineraries.map(() => new Float64Array(days));
  for (let day = 0; day < days; day++) {
    const run = replay(input, itineraries);
    for (const { journey, job } of run.crews) {
      const seconds = input.setsOutAt?.get(journey.itinerary.crewId) ?? 0;
      if (job === undefined && seconds > journey.day.seconds) journey.readyAt(seconds);
    }
    playOn(run, (siteId) => findAt(siteId, day));
    shortfalls[day] = run.shortfall;
    run.crews.forEach((crew, index) => (ends[index][day] = daySecondsOf(crew) > 0 ? endOfDay(crew) : 0));
  }
  return {
    ...backOf(shortfalls.map((_, day) => Math.max(...ends.map((ofCrew) => ofCrew[day])))),
    chanceOfQuota: averageOf(shortfalls.map((shortfall) => +(shortfall === 0))),
    expectedShortfall: averageOf(shortfalls),
    crews: itineraries.flatMap(({ crewId }, index) => {
      const daysOut = ends[index].filter((seconds) => seconds > 0);
      return daysOut.length > 0 ? { crewId, ...backOf(daysOut) } : [];
    }),
  };
}

/** For each site, the chance that the rest of the run does its job, or leaves it empty. Those with none are left out. */
export function chancesOfFinishing(input: RunInput): Map<string, number> {
  const { days, itineraries, findAt } = daysToPlay(input);
  const finishing = input.problem.goal.kind === "collect" ? "visited" : "served";
  const counts = new Map<string, number>();
  for (let day = 0; day < days; day++) {
    playOn(
      replay(input, itineraries),
      (siteId) => findAt(siteId, day),
      (_, { siteId, kind, atLeast }) => {
        if (kind === finishing && !atLeast) counts.set(siteId, (counts.get(siteId) ?? 0) + 1);
      },
    );
  }
  return new Map([...counts].map(([siteId, count]) => [siteId, count / days]));
}

function daysToPlay(input: RunInput): { days: number; itineraries: Itinerary[]; findAt: Finding } {
  const { problem, plan, reports } = input;
  const stops = plan.tours.reduce((sum, tour) => sum + tour.stops.length, reports.length);
  const days = Math.max(LEAST_DAYS, Math.min(MOST_DAYS, Math.floor(STOPS_IN_ALL / stops)));
  const findAt = givenReports(input, simulatedDays(problem, { days, seed: 1 }));
  return { days, itineraries: itinerariesOf(problem, plan.tours), findAt };
}

/** A job that was seen takes what the driver said, and a site holds less by what was taken from it. */
function givenReports({ problem, reports }: RunInput, draw: Finding): Finding {
  const isOfJobs = problem.goal.kind === "complete";
  const said = new Map<string, number>();
  for (const { kind, siteId, value = 0 } of standingReports(reports)) {
    if (kind === "visited") said.set(siteId, value + (isOfJobs ? 0 : (said.get(siteId) ?? 0)));
  }
  return (siteId, day) => {
    const value = said.get(siteId);
    if (value === undefined) return draw(siteId, day);
    return isOfJobs ? value : Math.max(0, (draw(siteId, day) ?? 0) - value);
  };
}

function backOf(ends: Float64Array): Back {
  const sorted = ends.toSorted();
  return { p50Seconds: percentileOf(sorted, 0.5), p90Seconds: percentileOf(sorted, 0.9) };
}

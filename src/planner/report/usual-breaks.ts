import { meanOf, outcomesOf } from "../../model/outcomes.js";
import type { Tour } from "../../model/plan.js";
import type { Problem } from "../../model/problem.js";
import { itinerariesOf, type TourRules } from "../../rules/itinerary.js";
import { playDay } from "../forecast/simulated-play.js";

/** For each crew that has breaks, where the rules put them on a day on which every site is at its mean. */
export function usualBreaks(problem: Problem, tours: readonly TourRules[]): Tour["breaks"][] {
  const itineraries = itinerariesOf(problem, tours);
  const breaks = itineraries.map(({ vehicle }): Tour["breaks"] => (vehicle.breaks.length > 0 ? [] : undefined));
  if (!breaks.some(Boolean)) return breaks;
  const [{ placeOf, meanLoad }] = itineraries;
  const meanAt = (place: number): number =>
    problem.goal.kind === "collect" ? meanLoad(place) : meanOf(outcomesOf(problem.sites[place].serviceSeconds ?? 0));
  const lastSites: (string | undefined)[] = [];
  playDay(
    problem,
    itineraries,
    (siteId) => meanAt(placeOf.get(siteId) ?? -1),
    (crew, { kind, siteId }, { journey: { day } }) => {
      if (kind === "visited") lastSites[crew] = siteId;
      if (kind !== "break" || day.nextBreak === undefined) return;
      const { fromSeconds, seconds } = day.nextBreak;
      const after = lastSites[crew] !== undefined && { afterSiteId: lastSites[crew] };
      breaks[crew]?.push({ ...after, beginSeconds: Math.max(day.seconds, fromSeconds), seconds });
    },
  );
  return breaks;
}

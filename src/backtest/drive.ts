import { legSecondsAmong } from "../model/leg-seconds.js";
import { meanOf, outcomesOf } from "../model/outcomes.js";
import type { Problem } from "../model/problem.js";
import { daySecondsOf, playDay } from "../planner/forecast/simulated-play.js";
import { itinerariesOf, type TourRules } from "../rules/itinerary.js";
import type { Find } from "./real-day.js";

export interface DrivenDay {
  seconds: number;
  shortfall: number;
  visits: number;
  /** Visits at which another day's value stood in. */
  standIns: number;
}

/**
 * Drives one crew's tour through a real day by the rules. A crew that uses up its tour while still short goes on to the
 * other sites, as a run is extended. Otherwise a short tour would win by giving up.
 */
export function drive(problem: Problem, tour: TourRules, finds: Map<string, Find>): DrivenDay {
  const play = (driven: TourRules): DrivenDay => {
    let [visits, standIns] = [0, 0];
    const findAt = (siteId: string): number | null => finds.get(siteId)?.value ?? null;
    const { crews, shortfall } = playDay(problem, itinerariesOf(problem, [driven]), findAt, (_, siteId) => {
      visits++;
      if (finds.get(siteId)?.isStandIn) standIns++;
    });
    return { seconds: daySecondsOf(crews[0]), shortfall, visits, standIns };
  };
  const planned = play(tour);
  return planned.shortfall > 0 ? play({ ...tour, stops: [...tour.stops, ...otherStops(problem, tour)] }) : planned;
}

/** The sites off the tour: always on to the one with the most mean demand, or jobs, per second. */
function otherStops(problem: Problem, { stops }: TourRules): { siteId: string; phase: number }[] {
  const { sites, depot, goal } = problem;
  const legSeconds = legSecondsAmong(problem, [...sites, depot]);
  const planned = new Set(stops.map(({ siteId }) => siteId));
  const left = new Set(sites.flatMap(({ id }, site) => (planned.has(id) ? [] : [site])));
  const yields = sites.map(({ demand = 0 }) => (goal.kind === "collect" ? meanOf(outcomesOf(demand)) : 1));
  const last = stops.at(-1);
  let at = last ? sites.findIndex(({ id }) => id === last.siteId) : sites.length;
  const worthOf = (site: number): number => yields[site] / (1 + legSeconds(at, site) + (sites[site].stopSeconds ?? 0));
  return Array.from({ length: left.size }, () => {
    at = [...left].reduce((best, site) => (worthOf(site) > worthOf(best) ? site : best));
    left.delete(at);
    return { siteId: sites[at].id, phase: last?.phase ?? 0 };
  });
}

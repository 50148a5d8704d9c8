import { vehiclesOf } from "../driving/vehicle.js";
import { sumOf } from "../learning/statistics.js";
import type { DrivenDay } from "../model/backtest.js";
import { meanOf, outcomesOf } from "../model/outcomes.js";
import type { Problem } from "../model/problem.js";
import { daySecondsOf, playDay } from "../planner/forecast/simulated-play.js";
import { itinerariesOf, type TourRules } from "../rules/itinerary.js";
import type { Find } from "./real-day.js";

/**
 * Drives tours through a real day by the rules, and lists the sites in `visited`. Crews that use up their tours while
 * still short go on to the other sites, as a run is extended. Otherwise a short tour would win by giving up.
 */
export function drive(
  problem: Problem,
  tours: readonly TourRules[],
  finds: Map<string, Find>,
  visited: string[] = [],
): DrivenDay {
  const play = (driven: readonly TourRules[]): DrivenDay => {
    visited.length = 0;
    const findAt = (siteId: string): number | null => finds.get(siteId)?.value ?? null;
    const { crews, shortfall } = playDay(problem, itinerariesOf(problem, driven), findAt, (_, { kind, siteId }) => {
      if (kind === "visited" || kind === "unavailable") visited.push(siteId);
    });
    const standIns = visited.filter((siteId) => finds.get(siteId)?.isStandIn).length;
    return { seconds: sumOf(crews, daySecondsOf), shortfall, visits: visited.length, standIns };
  };
  const planned = play(tours);
  return planned.shortfall > 0 ? play(extended(problem, tours)) : planned;
}

/** The crews that went out take turns at the other sites: each on to the most mean demand, or jobs, per second. */
function extended(problem: Problem, tours: readonly TourRules[]): TourRules[] {
  const { sites, goal } = problem;
  const vehicles = vehiclesOf(problem);
  const { legSeconds, stopSeconds } = vehicles[0].network;
  const indexOf = new Map(sites.map(({ id }, site) => [id, site]));
  const left = new Set(indexOf.values());
  for (const { siteId } of tours.flatMap((tour) => tour.stops)) left.delete(indexOf.get(siteId) ?? -1);
  const yields = sites.map(
    ({ demand = 0, chanceUnavailable = 0 }) =>
      (1 - chanceUnavailable) * (goal.kind === "collect" ? meanOf(outcomesOf(demand)) : 1),
  );
  const rule = goal.kind === "complete" && goal.selection === "deferred" ? { settleUpToSeconds: null } : {};

  const longer = tours.map((tour) => ({ ...tour, stops: [...tour.stops] }));
  const out = [...tours.keys()].filter((crew) => tours[crew].stops.length > 0);
  const turns = out.length > 0 ? out : [...tours.keys()];
  for (const crew of turns) {
    const { start, mayVisit } = vehicles[crew];
    const last = longer[crew].stops.at(-1);
    const at = indexOf.get(last?.siteId ?? "") ?? start;
    const worthOf = (site: number): number => yields[site] / (1 + legSeconds(at, site) + stopSeconds[site]);
    const open = [...left].filter(mayVisit);
    if (open.length === 0) continue;
    const next = open.reduce((best, site) => (worthOf(site) > worthOf(best) ? site : best));
    left.delete(next);
    longer[crew].stops.push({ siteId: sites[next].id, phase: last?.phase ?? 0, ...rule });
    turns.push(crew);
  }
  return longer;
}

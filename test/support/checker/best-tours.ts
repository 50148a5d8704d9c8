// The best tours for two crews, by trying all of them on all days.
import { ordersOf, subsetsOf, sumOf } from "../enumeration.js";
import { faultsOfTour } from "./broken-constraints.js";
import { everyDay, shortfallOf, type Finds } from "./days.js";
import { beginOf, crewMapsOf, type CrewMap } from "./geography.js";

export interface Score {
  requiredLeftOut: number;
  shortfall: number;
  seconds: number;
}

/** A crew's stops, and for jobs those of them that it does. */
interface Round {
  stops: any[];
  jobs: any[];
}

/** Required sites come first. Then comes the shortfall, at its price if it has one, and then the time. */
export function rankOf({ shortfallSecondsPerUnit: price }: any, { requiredLeftOut, shortfall, seconds }: Score) {
  const parts = price === undefined ? [shortfall, seconds] : [seconds + price * shortfall];
  return [requiredLeftOut, ...parts].map((part) => +part.toFixed(6) + 0);
}

/** For collect; or for jobs whose lengths are certain, where the best rule is a fixed choice of jobs. */
export function bestScore(problem: any): Score & { tours: string } {
  const crews = crewMapsOf(problem);
  const days = everyDay(problem);
  const [firsts, seconds] = crews.map((crew) => roundsOf(problem, crew));
  const scores = firsts.flatMap((first) =>
    seconds
      .filter(({ stops }) => !stops.some((site) => first.stops.includes(site)))
      .map((second) => {
        const played = days.map(({ finds, chance }) => ({ chance, ...play(problem, crews, [first, second], finds) }));
        const routed = [...first.stops, ...second.stops];
        return {
          tours: [first, second].map(({ stops }) => stops.map(({ id }) => id).join(" ")).join(" | "),
          requiredLeftOut: problem.sites.filter((site) => site.required && !routed.includes(site)).length,
          shortfall: sumOf(played, (day) => day.chance * day.shortfall),
          seconds: sumOf(played, (day) => day.chance * day.seconds),
        };
      }),
  );
  const isBetter = (a, b) => {
    const other = rankOf(problem, b);
    return (
      (rankOf(problem, a)
        .map((part, at) => part - other[at])
        .find(Boolean) ?? 0) < 0
    );
  };
  return scores.reduce((best, score) => (isBetter(score, best) ? score : best));
}

const secondsOf = (jobs: any[]) => sumOf(jobs, (site) => site.serviceSeconds);

function roundsOf({ goal, sites }: any, crew: CrewMap): Round[] {
  const choices = (stops) => (goal.kind === "collect" ? [[]] : subsetsOf<any>(stops));
  const withJob = (site) => ({ ...site, stopSeconds: (site.stopSeconds ?? 0) + site.serviceSeconds });
  return subsetsOf<any>(sites)
    .flatMap(ordersOf)
    .flatMap((stops) => choices(stops).map((jobs) => ({ stops, jobs })))
    .filter(({ stops, jobs }) => {
      if (goal.selection === "deferred") {
        const shiftSeconds = crew.shiftSeconds - secondsOf(jobs);
        return faultsOfTour({ ...crew, shiftSeconds }, stops).length === 0;
      }
      const visits = stops.map((site) => (jobs.includes(site) ? withJob(site) : site));
      return faultsOfTour(crew, visits).length === 0;
    });
}

/** A crew goes on while its quota is open as far as has been reported, and after that to its required stops alone. */
function play(problem: any, maps: CrewMap[], rounds: Round[], finds: Finds) {
  const crews = maps.map((map, index) => ({ map, ...rounds[index], clock: 0, at: undefined, achieved: 0, found: 0 }));
  const isDeferred = problem.goal.selection === "deferred";
  for (let out = crews; out.length > 0;) {
    const now = Math.min(...out.map(({ clock }) => clock));
    const ready = out.filter(({ clock }) => clock === now);
    for (const crew of ready) crew.achieved += crew.found;
    const total = sumOf(crews, ({ achieved }) => achieved);
    for (const crew of ready) {
      const { map, stops, jobs, at } = crew;
      const isMet = map.quota === undefined ? total >= problem.goal.quota : crew.achieved >= map.quota;
      const next = stops.slice(stops.indexOf(at) + 1).find((site) => site.required || !isMet);
      if (next === undefined) {
        const seen = stops.slice(0, stops.indexOf(at) + 1);
        crew.clock += map.wayHome(at) + (isDeferred ? secondsOf(jobs.filter((site) => seen.includes(site))) : 0);
        out = out.filter((other) => other !== crew);
        continue;
      }
      const jobSeconds = jobs.includes(next) && !isDeferred ? next.serviceSeconds : 0;
      crew.clock = beginOf(map, now, at, next) + (next.stopSeconds ?? 0) + jobSeconds;
      crew.found = problem.goal.kind === "collect" ? (finds.get(next.id) ?? 0) : +jobs.includes(next);
      crew.at = next;
    }
  }
  const achieved = crews.map((crew) => crew.achieved);
  return { seconds: sumOf(crews, ({ clock }) => clock), shortfall: shortfallOf(problem, achieved) };
}

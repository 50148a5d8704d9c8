import { endOf, startOf } from "../model/crews.js";
import { legSecondsAmong } from "../model/leg-seconds.js";
import type { Problem } from "../model/problem.js";
import type { Site } from "../model/site.js";
import { crewsAbleAt, workingSecondsOf } from "./rota/fleet.js";

/** For each site, why even a free day would not do, if that is so. `secondsAt` is the time that a visit takes there. */
export function obstaclesAt(sites: Site[], secondsAt: number[], problem: Problem): (string | undefined)[] {
  const { crews = [] } = problem;
  const terminals = crews.flatMap((crew) => [startOf(problem, crew), endOf(problem, crew) ?? problem.depot]);
  const leg = legSecondsAmong(problem, [...sites, ...terminals]);
  return sites.map((site, index) => {
    const able = crewsAbleAt(site, problem);
    if (able.length === 0) return "no crew has the skills for it";
    const fits = able.some((crew) => {
      if (crew.shiftSeconds === undefined) return true;
      const start = sites.length + 2 * crews.indexOf(crew);
      const driving = leg(start, index) + (endOf(problem, crew) ? leg(index, start + 1) : 0);
      // With no direct road, there may still be one by way of other sites.
      return secondsAt[index] + (driving < Infinity ? driving : 0) <= workingSecondsOf(crew);
    });
    return fits ? undefined : "it takes longer than any shift";
  });
}

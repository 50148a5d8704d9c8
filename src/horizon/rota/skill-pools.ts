import { sumOf } from "../../learning/statistics.js";
import { crewsOf } from "../../model/crews.js";
import type { Problem } from "../../model/problem.js";
import type { Site } from "../../model/site.js";
import type { Need } from "../needs/need.js";
import { crewsAbleAt, fleetOf, workingSecondsOf } from "./fleet.js";
import type { Legs } from "./legs.js";
import { excess, OVERTIME } from "./overtime.js";

/** Some of the crews, and the work that no others can do. */
interface Pool {
  daySeconds: number;
  /** By the day's index. */
  booked: number[];
}

/** The hours of the crews that have a set of skills. Each site counts against every pool that holds all its crews. */
export class SkillPools {
  private readonly poolsOf: Pool[][];
  /** What a visit takes of its pools. Trips mix skills, so its driving is an estimate. */
  private readonly seconds: number[];

  constructor(problem: Problem, sites: Site[], needs: Need[], legs: Legs) {
    const able = sites.map((site) => crewsAbleAt(site, problem).map(({ id }) => id));
    const crews = crewsOf(problem);
    const pools = [...new Map(able.map((ids) => [JSON.stringify(ids), new Set(ids)])).values()]
      .filter(({ size }) => size > 0 && size < crews.length)
      .map((ids) => ({
        ids,
        daySeconds: sumOf(crews, (crew) => (ids.has(crew.id) ? workingSecondsOf(crew) : 0)),
        booked: [],
      }));
    this.poolsOf = able.map((own) => pools.filter(({ ids }) => own.length > 0 && own.every((id) => ids.has(id))));
    const { usualDaySeconds } = fleetOf(problem);
    this.seconds = needs.map(({ seconds }, site) => {
      const roundTrip = 2 * legs.between(site, legs.base);
      const next = legs.between(site, legs.nearest(site).at(0) ?? legs.base);
      return seconds + Math.min(roundTrip, next + (roundTrip * seconds) / usualDaySeconds);
    });
  }

  /** What a visit to the site would add to the day's cost. */
  costOf(site: number, day: number): number {
    let over = 0;
    for (const { booked, daySeconds } of this.poolsOf[site]) {
      const before = booked[day] ?? 0;
      over += excess(before + this.seconds[site], daySeconds) - excess(before, daySeconds);
    }
    return OVERTIME * over;
  }

  book(site: number, day: number, visits: 1 | -1): void {
    for (const { booked } of this.poolsOf[site]) booked[day] = (booked[day] ?? 0) + visits * this.seconds[site];
  }

  /** How far the fullest of the site's pools is over its hours on a day, with visits to `more` sites too. */
  secondsOver(site: number, day: number, more: readonly number[] = []): number {
    const overs = this.poolsOf[site].map((pool) => {
      const added = sumOf(more, (other) => (this.poolsOf[other].includes(pool) ? this.seconds[other] : 0));
      return (pool.booked[day] ?? 0) + added - pool.daySeconds;
    });
    return Math.max(0, ...overs);
  }
}

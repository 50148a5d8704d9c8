import { dateOf } from "../learning/calendar.js";
import { dueDayOf, type Concern } from "./concerns.js";
import { awaitsFirstEmptying } from "./needs/emptying.js";
import { obstaclesAt } from "./obstacles.js";
import type { Schedule } from "./schedule.js";
import type { Situation } from "./situation.js";
import { dayInWords } from "./words.js";
import { DAYS_AHEAD } from "./working-days.js";

/** A date that the crews are not expected to keep. */
export interface Risk {
  siteId: string;
  /** The site's, in the rota. */
  index: number;
  /** Infinity where it must be seen to, and has no date. */
  due: number;
  /** Why no day would do. */
  obstacle?: string;
  /** The last day that would do, by its index, where it is for want of time. Left out: no crew can come until then. */
  lastChance?: number;
  /** What the site would add to that day. It is 0 if the rota has counted it, as overtime. */
  seconds: number;
}

/** The contracts and jobs that no crew can see to, and those on time so far that the rota cannot keep so. */
export function risksOf({ sites, rota, calendar }: Schedule, situation: Situation): Risk[] {
  const { days, later } = calendar;
  const repeats = situation.problem.goal.kind === "collect";
  const obstacles = obstaclesAt(
    sites.map(({ site }) => site),
    rota.needs.map(({ seconds }) => seconds),
    situation.problem,
  );
  return sites.flatMap(({ site, facts }, index): Risk[] => {
    const { isOpen, seconds } = rota.needs[index];
    const isOver = (day: number): boolean =>
      rota.secondsOn(day) > rota.fleet.daySeconds || rota.pools.secondsOver(index, day) > 0;
    let due = dueDayOf(facts, situation) ?? Infinity;
    const obstacle = obstacles[index];
    const isWanted = due < Infinity ? due < days[0] + DAYS_AHEAD : !repeats || awaitsFirstEmptying(facts);
    if (obstacle && isWanted) return [{ siteId: site.id, index, due, obstacle, seconds: 0 }];
    let previous = -1;
    for (const visit of [...rota.placings[index].map(({ trip }) => trip.day), days.length]) {
      const isLate = (days[visit] ?? later[0]) > due;
      if (due >= days[0] && due < days[0] + DAYS_AHEAD && (isLate || isOver(visit))) {
        const lastChance = days.findLastIndex((day, at) => at > previous && day <= due && isOpen[at]);
        return [{ siteId: site.id, index, due, ...(lastChance >= 0 && { lastChance }), seconds: isLate ? seconds : 0 }];
      }
      due = repeats ? days[visit] + (facts.visitEveryDays ?? Infinity) : Infinity;
      previous = visit;
    }
    return [];
  });
}

export function concernOfRisk({ siteId, due, lastChance, obstacle }: Risk, today: number): Concern {
  const why =
    obstacle ?? (lastChance === undefined ? "no crew can come by then" : "the shifts may have no room for it");
  if (due === Infinity) return { siteId, kind: "atRisk", date: dateOf(today), reason: `it is waiting, and ${why}` };
  return { siteId, kind: "atRisk", date: dateOf(due), reason: `due ${dayInWords(due, today, "on")}, and ${why}` };
}

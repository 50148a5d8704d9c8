import { dayOf } from "../../learning/calendar.js";
import { meanOf, outcomesOf } from "../../model/outcomes.js";
import type { KnownSite, SiteFacts, Situation } from "../situation.js";
import { Stock } from "../stock.js";
import type { Calendar } from "../working-days.js";
import { latenessSeconds, riskOfLateness } from "./lateness.js";
import { BEFORE, gapTable, type Need } from "./need.js";
import type { UsualCosts } from "./usual-costs.js";

/**
 * A contract with no emptying on record may be due already. Each day's wait costs a trip of its own, and at least this:
 * enough to go at once, and too little to break a date that is known.
 */
const NEVER_EMPTIED_SECONDS_PER_DAY = 600;

export function isEmptiedAhead({ visitEveryDays, fill }: SiteFacts, { terms }: Situation): boolean {
  return visitEveryDays !== undefined || (fill?.capacity !== undefined && Boolean(terms.overflowSecondsPerUnit));
}

export function awaitsFirstEmptying({ visitEveryDays, lastEmptied }: SiteFacts): boolean {
  return visitEveryDays !== undefined && lastEmptied === undefined;
}

/** The need of a site that has a contract, or whose overflow has a price. */
export function emptyingNeed(known: KnownSite, situation: Situation, calendar: Calendar, usual: UsualCosts): Need {
  const { site, facts } = known;
  const { days, later } = calendar;
  const { visitEveryDays = Infinity, priority, lastEmptied, fill } = facts;
  const { overflowSecondsPerUnit = 0 } = situation.terms;
  const stock = fill && new Stock(fill, situation.strengths?.weekendFill);
  const steady = { held: meanOf(outcomesOf(site.demand ?? 0)), lost: 0 };

  function gap(from: number, day: number, next: number): { cost: number; load: number } {
    const { held, lost } = (from === BEFORE ? stock : stock?.emptiedOn(days[from]))?.on(day) ?? steady;
    const isFirstEver = from === BEFORE && awaitsFirstEmptying(facts);
    const due = (from === BEFORE ? dayOf(lastEmptied ?? situation.date) : days[from]) + visitEveryDays;
    const late = riskOfLateness({ due, priority, chanceShut: site.chanceUnavailable }, day, next);
    const waiting = isFirstEver ? Math.max(NEVER_EMPTIED_SECONDS_PER_DAY, usual.aloneSeconds) * (day - days[0]) : 0;
    return { cost: overflowSecondsPerUnit * lost + late + waiting, load: held };
  }

  // In the long run the site is emptied at its best interval, and then costs this much a day.
  const perDay = leastOf(later[later.length - 1] - days[0], (index) => {
    const { held, lost } = stock?.emptiedOn(days[0]).on(days[0] + index + 1) ?? steady;
    const late = latenessSeconds(index + 1 - visitEveryDays);
    return (overflowSecondsPerUnit * lost + late + usual.visitSeconds + usual.secondsPerUnit * held) / (index + 1);
  });
  const beyond = (from: number): number =>
    leastOf(later.length, (index) => {
      const { cost, load } = gap(from, later[index], later[index + 1] ?? later[index] + 1);
      return cost + usual.visitSeconds + usual.secondsPerUnit * load - perDay * (later[index] - later[0]);
    });
  const within = (from: number, to: number): ReturnType<typeof gap> => gap(from, days[to], days[to + 1] ?? later[0]);
  return {
    seconds: site.stopSeconds ?? 0,
    cost: gapTable(days.length, (from, to) => (to < days.length ? within(from, to).cost : beyond(from))),
    load: gapTable(days.length, (from, to) => (to < days.length ? within(from, to).load : 0)),
  };
}

/** The least of `count` values that fall and then rise. Weekends make them wobble, so it looks a week past the least. */
function leastOf(count: number, valueAt: (index: number) => number): number {
  let [least, leastAt] = [Infinity, 0];
  for (let index = 0; index < count && index <= leastAt + 7; index++) {
    const value = valueAt(index);
    if (value < least) [least, leastAt] = [value, index];
  }
  return least;
}

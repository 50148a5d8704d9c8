import { dueDayOf } from "../horizon/concerns.js";
import { withJobsAsSeen } from "../horizon/jobs-as-seen.js";
import { lookAhead } from "../horizon/look-ahead.js";
import { mustBeDone } from "../horizon/needs/job.js";
import { knownSitesOf, type KnownSite, type Situation } from "../horizon/situation.js";
import { Stock } from "../horizon/stock.js";
import { calendarFrom } from "../horizon/working-days.js";
import { dayOf, weekdayOf } from "../learning/calendar.js";
import { WEEKDAYS } from "../model/opening-hours.js";
import type { Effort } from "../model/plan-options.js";
import type { Place } from "../model/place.js";
import type { Problem } from "../model/problem.js";

/** How a dispatcher gets from what is known on a morning to the day's problem. */
export type Policy = (situation: Situation) => Problem;

/** Outweighs any detour. */
const CHOSEN_SECONDS = 100_000;
const LONGEST_ROUND_WEEKS = 4;

/** What the service does each night. */
export function byPrices(effort?: Effort): Policy {
  return (situation) => lookAhead(situation, effort).problem;
}

/**
 * Empties what will be due, or fuller than `share`, by the next working day. Of jobs, it does those that are due by
 * then, and the earliest due for the rest of the quota. Anything else is planned one day at a time.
 */
export function byRuleOfThumb(share = 0.75): Policy {
  return (situation) => {
    const { problem, date, terms, strengths } = situation;
    const { days, later } = calendarFrom(date, terms);
    const next = days[1] ?? later[0];
    const dueOf = ({ facts }: KnownSite): number => dueDayOf(facts, situation) ?? Number.MAX_SAFE_INTEGER;
    const known = knownSitesOf(situation).sort((one, other) => dueOf(one) - dueOf(other));
    if (problem.goal.kind === "complete") {
      const jobs = known.filter(({ facts }) => mustBeDone(facts));
      return choosing(
        jobs.filter((job, rank) => dueOf(job) <= next || rank < problem.goal.quota),
        situation,
      );
    }
    const isFull = ({ facts: { fill } }: KnownSite): boolean =>
      fill?.capacity !== undefined && new Stock(fill, strengths?.weekendFill).on(next).held >= share * fill.capacity;
    return choosing(
      known.filter((one) => dueOf(one) < next || isFull(one)),
      situation,
    );
  };
}

/**
 * Each working day of the week has its own sector around the depot. A site is on its sector's round every week, or every
 * few if its contract and its rate allow. The rounds are drawn up once, when a site is first seen.
 */
export function byFixedRounds(): Policy {
  const everyWeeks = new Map<string, number>();
  let borders: number[] | undefined;
  return (situation) => {
    const { problem, date, terms } = situation;
    const workingDays = WEEKDAYS.filter((day) => terms.workingDays?.includes(day) ?? true);
    const known = knownSitesOf(situation);
    const bearings = known.map(({ site }) => bearingOf(site, problem.depot)).sort((a, b) => a - b);
    const from = (borders ??= workingDays.map(
      (_, at) => bearings[Math.floor((at * known.length) / workingDays.length)],
    ));
    const sector = workingDays.indexOf(WEEKDAYS[weekdayOf(dayOf(date))]);
    const week = (dayOf(date) - weekdayOf(dayOf(date))) / 7;
    const onRound = known.filter(({ site, facts: { fill, visitEveryDays = Infinity } }) => {
      const daysToFull = fill?.capacity === undefined ? 0 : fill.capacity / fill.perDay;
      const weeks = Math.floor(Math.min(visitEveryDays, fill ? daysToFull : visitEveryDays) / 7);
      if (!everyWeeks.has(site.id))
        everyWeeks.set(site.id, weeks < Infinity ? Math.min(LONGEST_ROUND_WEEKS, weeks) || 1 : 1);
      const own = Math.max(
        0,
        from.findLastIndex((border) => border <= bearingOf(site, problem.depot)),
      );
      return own === sector && Math.floor(week + sector) % (everyWeeks.get(site.id) ?? 1) === 0;
    });
    return choosing(onRound, situation);
  };
}

function bearingOf(site: Place, depot: Place): number {
  const [east, north] = [({ lon, x }: Place): number => lon ?? x ?? 0, ({ lat, y }: Place): number => lat ?? y ?? 0];
  return Math.atan2(north(site) - north(depot), east(site) - east(depot));
}

/** The chosen sites are seen to as far as the shifts allow, the first before the others. The rest serve the quota. */
function choosing(chosen: KnownSite[], situation: Situation): Problem {
  const { problem } = withJobsAsSeen(situation);
  const ranks = new Map(chosen.map(({ site }, rank) => [site.id, rank]));
  const sites = knownSitesOf({ ...situation, problem }).map(({ site, facts }) => {
    const rank = ranks.get(site.id);
    const price = rank === undefined ? {} : { skipSeconds: CHOSEN_SECONDS * (2 - rank / chosen.length) };
    return { ...site, ...price, ...(problem.goal.kind === "complete" && mustBeDone(facts) && { mustBeDone: true }) };
  });
  return { ...problem, sites };
}

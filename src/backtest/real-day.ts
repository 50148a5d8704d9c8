import { inTheUnit } from "../learning/fill/percent.js";
import { visitsBefore, type Visit } from "../learning/history/visits.js";
import type { SiteToLearn, Told } from "../learning/request.js";
import { sumOf } from "../learning/statistics.js";
import type { Random } from "../model/random.js";

/** A later row says too little of a day to stand in for it. */
const DAYS_AHEAD = 120;

/** One site's rows on one day. */
export interface SiteDay {
  day: number;
  /** Rising. Empty: the site was shut. */
  values: number[];
  /** A sensor told how full it was, and no crew came. */
  isReading?: boolean;
}

/** What a crew would have found at a site. */
export interface Find {
  /** null: the site was shut. */
  value: number | null;
  /** Nothing was recorded there that day, and another day stands in. */
  isStandIn: boolean;
  /** Nor does it follow from the emptyings before and after. */
  isGuess: boolean;
}

/** The recorded days round `day`, rising, of each site that has any. */
export function daysBySite(sites: SiteToLearn[], observations: readonly Told[], day: number): Map<string, SiteDay[]> {
  const ids = sites.map(({ id }) => id);
  const { history } = inTheUnit(visitsBefore(day + DAYS_AHEAD, ids, observations), sites);
  const daysOf = (visits: Visit[]): SiteDay[] => groupedBy(visits, (visit) => visit.day).map(siteDayOf);
  return new Map(history.flatMap((visits, site) => (visits.length > 0 ? [[ids[site], daysOf(visits)]] : [])));
}

/** A file and a driver who both tell of a day tell of the same finds, so only the fuller account counts. */
function siteDayOf(visits: Visit[]): SiteDay {
  const [{ day }] = visits;
  const byCrews = visits.filter(({ reading }) => !reading);
  if (byCrews.length === 0) return { day, values: [Math.max(...visits.map(({ value }) => value))], isReading: true };
  const found = byCrews.filter(({ kind }) => kind !== "unavailable");
  const total = (account: Visit[]): number => sumOf(account, ({ value }) => value);
  const [fullest = []] = groupedBy(found, (visit) => visit.teller).sort((a, b) => total(b) - total(a));
  return { day, values: fullest.map(({ value }) => value).sort((a, b) => a - b) };
}

function groupedBy(visits: Visit[], keyOf: (visit: Visit) => unknown): Visit[][] {
  const groups = new Map<unknown, Visit[]>(visits.map((visit) => [keyOf(visit), []]));
  for (const visit of visits) groups.get(keyOf(visit))?.push(visit);
  return [...groups.values()];
}

/**
 * One of the day's rows. Where there is none, the site's next recorded day stands in, since neither plan has seen it,
 * and failing that its last.
 */
export function findOn(day: number, recorded: SiteDay[], random: Random): Find {
  const source = recorded.find((other) => other.day >= day) ?? recorded[recorded.length - 1];
  return {
    value: source.values.at(Math.floor(random() * source.values.length)) ?? null,
    isStandIn: source.day !== day,
    isGuess: source.day !== day,
  };
}

/** At a site that fills up: all that was taken that day, or else the share of its next load that had gathered by then. */
export function filledOn(day: number, recorded: SiteDay[]): Find {
  const emptied = recorded.filter(({ values, isReading }) => values.length > 0 && !isReading);
  const sameDay = recorded.find((other) => other.day === day);
  if (emptied.length === 0 || sameDay?.isReading || sameDay?.values.length === 0) return findOn(day, recorded, () => 0);
  const last = emptied.findLastIndex((other) => other.day < day);
  const source = Math.min(last + 1, emptied.length - 1);
  const share = source === 0 ? 1 : (day - emptied[last].day) / (emptied[source].day - emptied[source - 1].day);
  return {
    value: Math.min(1, share) * emptied[source].values.reduce((sum, value) => sum + value),
    isStandIn: !sameDay,
    isGuess: !sameDay && (last < 0 || last === source),
  };
}

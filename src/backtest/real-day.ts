import { dayOf } from "../learning/calendar.js";
import type { Observation } from "../model/observation.js";
import type { Random } from "../model/random.js";

/** One site's rows on one day. */
export interface SiteDay {
  day: number;
  /** Rising. Empty: the site was shut. */
  values: number[];
}

/** What a crew would have found at a site. */
export interface Find {
  /** null: the site was shut. */
  value: number | null;
  /** Nothing was recorded there that day, and another day stands in. */
  isStandIn: boolean;
}

/** Each site's recorded days, rising. */
export function daysBySite(observations: readonly Observation[]): Map<string, SiteDay[]> {
  const sites = new Map<string, Map<string, number[]>>();
  for (const { siteId, date, value, unavailable } of observations) {
    const dates = sites.get(siteId) ?? new Map<string, number[]>();
    const values = dates.get(date) ?? [];
    if (value !== undefined && !unavailable) values.push(value);
    sites.set(siteId, dates.set(date, values));
  }
  const inOrder = (dates: Map<string, number[]>): SiteDay[] =>
    [...dates]
      .map(([date, values]) => ({ day: dayOf(date), values: values.sort((a, b) => a - b) }))
      .sort((a, b) => a.day - b.day);
  return new Map([...sites].map(([siteId, dates]) => [siteId, inOrder(dates)]));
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
  };
}

/** At a site that fills up: all that was taken that day, or else the share of its next load that had gathered by then. */
export function filledOn(day: number, recorded: SiteDay[]): Find {
  const emptied = recorded.filter(({ values }) => values.length > 0);
  const sameDay = recorded.find((other) => other.day === day);
  if (emptied.length === 0 || sameDay?.values.length === 0) return { value: null, isStandIn: !sameDay };
  const last = emptied.findLastIndex((other) => other.day < day);
  const source = Math.min(last + 1, emptied.length - 1);
  const share = source === 0 ? 1 : (day - emptied[last].day) / (emptied[source].day - emptied[source - 1].day);
  return {
    value: Math.min(1, share) * emptied[source].values.reduce((sum, value) => sum + value),
    isStandIn: !sameDay,
  };
}

import { InputError } from "../../model/input-error.js";
import { PROBLEM_LIMITS } from "../../model/limits.js";
import { parse } from "../../model/parse.js";
import { dayOf } from "../calendar.js";
import { toldSchema, type Told } from "../request.js";

/** Learning reads each site's latest recorded dates, this many: a year, and some weeks to warm up. */
export const HISTORY_DAYS = 400;
/** A smaller value is what rounding left of a zero, and dividing by it would overflow. */
const LEAST_VALUE = 1e-12;

/** An observation as learning reads it. */
export interface Visit {
  day: number;
  value: number;
  /** A typo is a visit whose value cannot be trusted. */
  kind: "exact" | "atLeast" | "unavailable" | "typo";
  reading?: boolean;
  percent?: boolean;
  /** The kind of source that told of it, such as a file or a run. */
  teller?: string;
}

/** Checks the observations, and gives each site's visits before a day in one order, whatever order they came in. */
export function visitsBefore(cutoff: number, siteIds: string[], observations: readonly Told[]): Visit[][] {
  const visitsOf = new Map<string, Visit[]>(siteIds.map((id) => [id, []]));
  const dayOfDate = new Map<string, number>();
  for (let index = 0; index < observations.length; index++) {
    const observation = observations[index];
    // The schema is too slow for a million rows. It sees each new date, and whatever is out of the ordinary.
    let day = isPlain(observation) ? dayOfDate.get(observation.date) : undefined;
    if (day === undefined || !visitsOf.has(observation.siteId)) {
      day = dayOf(check(observation, index, visitsOf).date);
      dayOfDate.set(observation.date, day);
    }
    if (day >= cutoff) continue;
    const kind = observation.unavailable ? "unavailable" : observation.atLeast ? "atLeast" : "exact";
    const value = kind === "unavailable" ? 0 : (observation.value ?? 0);
    const { reading, percent, source } = observation;
    const teller = source?.split(":", 1)[0];
    visitsOf.get(observation.siteId)?.push({ day, kind, value: withoutDust(value), reading, percent, teller });
  }
  return [...visitsOf.values()].map((visits) => latestOf(visits.sort(inOrder)));
}

/** Counted site by site, so that no site's dates push out another's. */
function latestOf(visits: Visit[]): Visit[] {
  const first = [...new Set(visits.map(({ day }) => day))].at(-HISTORY_DAYS) ?? -Infinity;
  return visits.filter(({ day }) => day >= first);
}

export function withoutDust(value: number): number {
  return value < LEAST_VALUE ? 0 : value;
}

function inOrder(a: Visit, b: Visit): number {
  return a.day - b.day || (a.kind === b.kind ? a.value - b.value : a.kind < b.kind ? -1 : 1);
}

function isPlain(observation: Told | undefined): boolean {
  if (!observation) return false;
  const { value, atLeast, unavailable, reading, percent, source } = observation;
  const hasValue = typeof value === "number" && value >= 0 && value <= PROBLEM_LIMITS.amount;
  const flags = isFlag(atLeast) + isFlag(unavailable) + isFlag(reading) + isFlag(percent);
  const fields = 2 + Number(hasValue) + flags + Number(typeof source === "string");
  return (hasValue || unavailable === true) && Object.keys(observation).length === fields;
}

function isFlag(field: unknown): number {
  return Number(typeof field === "boolean");
}

function check(observation: Told, index: number, sites: Map<string, unknown>): Told {
  try {
    const { siteId, value, unavailable } = parse(toldSchema, observation);
    if (!sites.has(siteId)) throw new InputError({ field: "siteId", message: `"${siteId}" is not among the sites` });
    if (value !== undefined || unavailable) return observation;
    throw new InputError({ field: "value", message: "is required unless the site was unavailable" });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const pathTo = (field?: string): string => `observations[${index}]${field ? `.${field}` : ""}`;
    throw new InputError(error.issues.map(({ field, message }) => ({ field: pathTo(field), message })));
  }
}

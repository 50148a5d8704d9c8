import type { Visit } from "../history/visits.js";
import { sumOf } from "../statistics.js";
import { DROP, withoutDropouts } from "./dropouts.js";

/** Below this share of the most that a site has held, a drop is the sensor's noise. */
const NOISE_FLOOR = 0.25;

/** What came to a site between two days on which its level was known. */
export interface Load extends Visit {
  /** Left out where nobody knows when it began to gather. */
  from?: number;
  /** What the site held at the end. */
  held: number;
}

/** The last day on which a site's level was known, and what crews that left some behind have taken since. */
export interface Standing {
  day?: number;
  level: number;
  left?: { day: number; takenThen: number; takenBefore: number };
}

export interface FollowedSite {
  loads: Load[];
  standing: Standing;
  emptied?: number;
}

/** Follows one site through its emptyings and readings. */
export function followSite(visits: Visit[]): FollowedSite {
  const floor = NOISE_FLOOR * visits.reduce((most, { value, kind }) => Math.max(most, kind === "typo" ? 0 : value), 0);
  const loads: Load[] = [];
  let standing: Standing = { level: 0 };
  let [start, taken, isTrusted] = [standing, 0, true];
  let gathering: Load | undefined;
  let emptied: number | undefined;
  const loadUntil = (day: number, held: number, kind: Load["kind"]): Load | undefined =>
    isTrusted ? { from: start.day, day, value: Math.max(0, taken + held - start.level), held, kind } : undefined;
  function beginLoad(day: number, level: number): void {
    if (gathering) loads.push(gathering);
    [standing, start, taken, isTrusted, gathering] = [{ day, level }, { day, level }, 0, true, undefined];
  }

  for (const ofDay of withoutDropouts([...byDay(visits.filter(({ kind }) => kind !== "unavailable"))])) {
    const { day } = ofDay[0];
    const finds = ofDay.filter(({ reading }) => !reading);
    const readings = ofDay.filter(({ reading, kind }) => reading && kind !== "typo");
    // Nothing tells whether a reading came before the day's crew or after it, so the crew's word stands.
    if (finds.length > 0) {
      const [found, isEmpty] = [toldOnce(finds), finds.some(({ kind }) => kind !== "atLeast")];
      if (finds.some(({ kind }) => kind === "typo")) isTrusted = false;
      gathering = loadUntil(day, found, isEmpty ? "exact" : "atLeast");
      const takenBefore = standing.left ? standing.left.takenBefore + standing.left.takenThen : 0;
      standing = { ...standing, left: { day, takenThen: found, takenBefore } };
      taken += found;
      if (isEmpty) beginLoad((emptied = day), 0);
    } else if (readings.length > 0) {
      const level = readings.reduce((most, { value }) => Math.max(most, value), 0);
      if (!standing.left && standing.level > floor && level < DROP * standing.level) beginLoad((emptied = day), level);
      else if (start.day === undefined) beginLoad(day, level);
      else gathering = loadUntil(day, level, "exact");
      standing = { day, level };
    }
  }
  if (gathering) loads.push(gathering);
  // Nobody knows how long the first load took to gather, so it is used only where there is no other.
  const timed = loads.filter(({ from }) => from !== undefined);
  return { loads: timed.length > 0 ? timed : loads, standing, emptied };
}

function* byDay(visits: Visit[]): Generator<Visit[]> {
  for (let first = 0, next = 1; first < visits.length; next++) {
    if (visits.at(next)?.day === visits[first].day) continue;
    yield visits.slice(first, next);
    first = next;
  }
}

/** One teller's finds of a day add up. A file and a driver who both tell of that day tell of the same emptying. */
function toldOnce(finds: Visit[]): number {
  const tellers = [...new Set(finds.map(({ teller }) => teller))];
  return Math.max(
    ...tellers.map((one) => sumOf(finds, ({ teller, kind, value }) => (teller === one && kind !== "typo" ? value : 0))),
  );
}

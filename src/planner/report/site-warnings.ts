import { CrewDay, isWithinShift } from "../../driving/crew-day.js";
import { vehiclesOf, type Vehicle } from "../../driving/vehicle.js";
import { crewsOf } from "../../model/crews.js";
import type { TourForecast } from "../forecast/tour-record.js";
import type { Instance, Routes } from "../instance.js";
import { reachableBy } from "../reachable.js";
import { quickestDays } from "../timetable/quickest-day.js";

const SITES_NAMED = 10;
/** A required stop that is made less often than this gets a warning. */
const USUALLY = 0.95;

/** What is wrong with single sites: those that are left out, and stops that break a limit or may be missed. */
export function* siteWarnings(instance: Instance, routes: Routes, tours: readonly TourForecast[]): Generator<string> {
  // The instance's own vehicles do not tell a skill that they lack from a road that is missing.
  const vehicles = vehiclesOf(instance.problem, instance.sites);
  const isGiven = crewsOf(instance.problem).some(({ stops }) => stops);
  const unfit = new Set<number>();
  if (isGiven) yield* brokenLimits(instance, routes, vehicles, unfit);
  for (const [crew, route] of routes.entries()) {
    for (const [index, site] of route.entries()) {
      const chance = tours[crew].stops[index].chanceOfVisit;
      if (!instance.isRequired[site] || chance >= USUALLY || unfit.has(site)) continue;
      yield `Required site "${instance.sites[site].id}" is reached on ${Math.round(100 * chance)}% of days: on the others, time or room runs out first.`;
    }
  }
  yield* leftOut(
    instance,
    routes,
    vehicles,
    isGiven,
    tours.some(({ forecast }) => forecast.chanceOfQuota < USUALLY),
  );
}

function* leftOut(
  instance: Instance,
  routes: Routes,
  vehicles: readonly Vehicle[],
  isGiven: boolean,
  isShort: boolean,
): Generator<string> {
  const routed = new Set(routes.flat());
  const reachable = vehicles.map(reachableBy);
  const [cutOff, unskilled]: number[][] = [[], []];
  for (const [site, { id }] of instance.sites.entries()) {
    if (routed.has(site)) continue;
    const isCutOff = !reachable.some((sites) => sites[site]);
    if (instance.isRequired[site]) {
      const why =
        whyLeftOut(instance, vehicles, site, isCutOff) ??
        (isGiven ? "it is on no crew's tour" : "it does not fit beside the other required sites");
      yield `Required site "${id}" is left out: ${why}.`;
    } else if (isCutOff) cutOff.push(site);
    else if (!vehicles.some(({ mayVisit }) => mayVisit(site))) unskilled.push(site);
  }
  if (cutOff.length > 0) yield `Left out, since there is no way to drive there and back: ${named(instance, cutOff)}.`;
  if (isShort && unskilled.length > 0)
    yield `Left out, since ${lackOfSkills(instance, unskilled)}: ${named(instance, unskilled)}.`;
}

function whyLeftOut(
  instance: Instance,
  vehicles: readonly Vehicle[],
  site: number,
  isCutOff: boolean,
): string | undefined {
  const able = vehicles.filter(({ mayVisit }) => mayVisit(site));
  if (able.length === 0) return lackOfSkills(instance, [site]);
  if (isCutOff) return "there is no way to drive there and back";
  if (!instance.vehicles.some(({ mayVisit }) => mayVisit(site))) return "the crew that it is pinned to cannot go there";
  const inTime = able.map((vehicle) => new CrewDay(vehicle)).filter((day) => day.advance(site));
  if (inTime.length === 0) return "no crew can get there while it is open";
  return inTime.some((day) => isWithinShift(day.vehicle, day.homeAt()))
    ? undefined
    : "no shift is long enough to get there and back";
}

/** Names a crew's skill that differs from a needed one only in case or spaces, since that is likely a slip. */
function lackOfSkills({ problem, sites }: Instance, unskilled: readonly number[]): string {
  const needed = [...new Set(unskilled.flatMap((site) => sites[site].skills ?? []))];
  const had = crewsOf(problem).flatMap(({ skills = [] }) => skills);
  const plain = (skill: string): string => skill.replaceAll(/[\s_-]/g, "").toLowerCase();
  const near = had.find((skill) => needed.some((other) => !had.includes(other) && plain(other) === plain(skill)));
  const slip = near === undefined ? "" : `, though one has "${near}", which is spelled otherwise`;
  return `no crew has all of ${unskilled.length > 1 ? "their" : "its"} skills (${needed.slice(0, SITES_NAMED).join(", ")})${slip}`;
}

/**
 * The stops of given tours that their crews cannot make even on the quickest day, by the limit that is in the way.
 * It adds them to `unfit`.
 */
function* brokenLimits(
  instance: Instance,
  routes: Routes,
  vehicles: readonly Vehicle[],
  unfit: Set<number>,
): Generator<string> {
  for (const [crew, timetable] of quickestDays(instance).entries()) {
    const broken = new Map<string, number[]>();
    for (const site of routes[crew]) {
      if (timetable.add(site)) continue;
      unfit.add(site);
      const limit = vehicles[crew].mayVisit(site)
        ? limitOn(timetable.dayAt(timetable.length), site)
        : "lacks the skills for";
      broken.set(limit, [...(broken.get(limit) ?? []), site]);
    }
    for (const [limit, sites] of broken) yield `Crew ${timetable.vehicle.crewId} ${limit} ${named(instance, sites)}.`;
  }
}

function limitOn(day: CrewDay, site: number): string {
  const isOpen = day.advance(site);
  if (day.seconds === Infinity) return "has no road to";
  if (!isOpen) return "comes after closing time to";
  const { capacity, tips, endSeconds } = day.vehicle;
  if (!isWithinShift(day.vehicle, day.homeAt())) return "has no time in its shift for";
  if (capacity < Infinity && tips.length === 0) return "has no room in its van for";
  return endSeconds < Infinity ? "has no time in its shift for" : "would break a pin, or find no open tip, at";
}

function named({ sites }: Instance, some: readonly number[]): string {
  const ids = some.slice(0, SITES_NAMED).map((site) => `"${sites[site].id}"`);
  return ids.join(", ") + (some.length > SITES_NAMED ? ` and ${some.length - SITES_NAMED} more` : "");
}

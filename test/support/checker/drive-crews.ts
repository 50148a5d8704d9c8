import { nextStep } from "../../../src/rules/next-step.js";
import { sumOf } from "../enumeration.js";
import { everyDay, shortfallOf, type Finds } from "./days.js";
import { beginOf, crewMapsOf } from "./geography.js";

const STARTED_AT = "2027-03-01T08:00:00.000Z";

/**
 * Does as `nextStep` says for one day, by a clock of its own in whole seconds. A crew asks when it is ready to go on,
 * and all that was reported up to that instant is known. `faults` are the constraints that the steps broke.
 */
export function driveCrews(problem: any, plan: any, finds: Finds) {
  const maps = crewMapsOf(problem);
  const crews = maps.map((map) => ({ map, clock: 0, at: undefined as any, achieved: 0, news: null as any, out: true }));
  const reports: any[] = [];
  const visited = new Set<string>();
  const faults: string[] = [];

  function takeStep(crew) {
    const step = nextStep({ problem, plan, reports, crewId: crew.map.id, startedAt: STARTED_AT });
    if (step.action === "finish") {
      crew.out = false;
      crew.clock += crew.map.wayHome(crew.at);
      if (crew.clock > crew.map.shiftSeconds) faults.push(`${crew.map.id} gets home after its shift`);
      return;
    }
    const { siteId } = step;
    const value = finds.get(siteId);
    if (step.action === "serve") {
      crew.clock += value;
      crew.achieved++;
      crew.news = { siteId, kind: "served", value };
      return;
    }
    const site = problem.sites.find(({ id }) => id === siteId);
    if (visited.has(siteId)) throw new Error(`${siteId} is visited twice`);
    visited.add(siteId);
    crew.clock = beginOf(crew.map, crew.clock, crew.at, site) + (site.stopSeconds ?? 0);
    if (crew.clock === Infinity) throw new Error(`${crew.map.id} is sent to ${siteId} after it has closed`);
    crew.at = site;
    if (problem.goal.kind === "collect") crew.achieved += value ?? 0;
    crew.news = value === null ? { siteId, kind: "unavailable" } : { siteId, kind: "visited", value };
  }

  while (crews.some(({ out }) => out)) {
    const now = Math.min(...crews.filter(({ out }) => out).map(({ clock }) => clock));
    const ready = crews.filter(({ out, clock }) => out && clock === now);
    const at = new Date(Date.parse(STARTED_AT) + 1000 * now).toISOString();
    for (const { map, news } of ready) if (news) reports.push({ id: `${reports.length}`, crewId: map.id, at, ...news });
    ready.forEach(takeStep);
  }

  const achieved = crews.map((crew) => crew.achieved);
  if (reports.filter(({ kind }) => kind === "served").length > problem.goal.quota)
    faults.push("too many jobs are done");
  for (const { siteId } of plan.tours.flatMap(({ stops }) => stops)) {
    const { required } = problem.sites.find(({ id }) => id === siteId);
    if (required && !visited.has(siteId)) faults.push(`${siteId} is required and planned, but is not visited`);
  }
  return { seconds: crews.map(({ clock }) => clock), shortfall: shortfallOf(problem, achieved), visited, faults };
}

/** The exact averages over all the days that a small problem has. */
export function driveEveryDay(problem: any, plan: any) {
  const days = everyDay(problem).map(({ finds, chance }) => ({ chance, ...driveCrews(problem, plan, finds) }));
  const meanOf = (measure: (day: (typeof days)[number]) => number) => sumOf(days, (day) => day.chance * measure(day));
  const secondsByCrew: number[] = plan.tours.map((_, crew) => meanOf(({ seconds }) => seconds[crew]));
  return {
    secondsByCrew,
    seconds: sumOf(secondsByCrew, (seconds) => seconds),
    shortfall: meanOf(({ shortfall }) => shortfall),
    chanceOfQuota: meanOf(({ shortfall }) => +(shortfall === 0)),
    chanceOfVisit: (siteId: string) => meanOf(({ visited }) => +visited.has(siteId)),
    faults: [...new Set(days.flatMap(({ faults }) => faults))],
  };
}

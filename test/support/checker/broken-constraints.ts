import { beginOf, crewMapsOf, type CrewMap } from "./geography.js";

/** What is wrong with one crew's stops on a day with no delay: it goes to all of them, and may end after any. */
export function faultsOfTour(crew: CrewMap, stops: readonly any[]): string[] {
  const faults: string[] = [];
  let clock = 0;
  for (const [position, site] of stops.entries()) {
    clock = beginOf(crew, clock, stops[position - 1], site) + (site.stopSeconds ?? 0);
    if (!crew.isSkilledFor(site)) faults.push(`${crew.id} lacks a skill for ${site.id}`);
    if (clock === Infinity) return [...faults, `${crew.id} cannot get to ${site.id} while it is open`];
    if (clock + crew.wayHome(site) > crew.shiftSeconds) faults.push(`${crew.id} is home late from ${site.id}`);
  }
  return faults;
}

/** Every constraint of the problem that the plan breaks, in words. */
export function brokenConstraints(problem: any, plan: any): string[] {
  const crews = crewMapsOf(problem);
  if (plan.tours.map(({ crewId }) => crewId).join() !== crews.map(({ id }) => id).join())
    return ["not one tour a crew"];
  const tours = plan.tours.map(({ stops }) => stops.map(({ siteId }) => problem.sites.find(({ id }) => id === siteId)));
  const routed = tours.flat();
  const faults = crews.flatMap((crew, index) => faultsOfTour(crew, tours[index]));
  if (new Set(routed).size < routed.length) faults.push("a site is listed twice");

  for (const site of problem.sites.filter((site) => site.required && !routed.includes(site))) {
    if (!plan.warnings.some((warning) => warning.includes(`"${site.id}"`)))
      faults.push(`${site.id} is left out unsaid`);
    const fitsBesideOtherRequired = crews.some((crew, index) => {
      const others = tours[index].filter(({ required }) => required);
      return [...others, site].some((_, at) => faultsOfTour(crew, others.toSpliced(at, 0, site)).length === 0);
    });
    if (fitsBesideOtherRequired) faults.push(`${site.id} is required and fits, but is left out`);
  }
  return faults;
}

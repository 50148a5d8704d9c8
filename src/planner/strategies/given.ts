import { crewsOf } from "../../model/crews.js";
import type { Budget } from "../budget.js";
import type { Instance, Routes } from "../instance.js";
import type { Solution } from "../report/assemble.js";
import { quickestDays } from "../timetable/quickest-day.js";
import { withBestRule } from "./best.js";

/** The routes that the problem gives by hand, if it does. */
export function givenRoutes({ problem, sites }: Instance): Routes | undefined {
  const crews = crewsOf(problem);
  if (!crews.some(({ stops }) => stops)) return undefined;
  const indexOf = new Map(sites.map(({ id }, site) => [id, site]));
  return crews.map(({ stops = [] }) => stops.map((id) => indexOf.get(id) ?? -1));
}

/** The best rule for given routes. A stop that breaks a limit stays in its place, with no numbers. */
export function givenSolution(instance: Instance, routes: Routes, budget: Budget): Solution {
  const fitting = quickestDays(instance).map((timetable, crew) => timetable.fill(routes[crew]).route);
  const tours = withBestRule(instance, fitting, budget).tours.map((tour, crew) => {
    const ruled = new Map(tour.stops.map((stop) => [stop.siteId, stop]));
    const stops = routes[crew]
      .map((site) => instance.sites[site].id)
      .map((siteId) => ruled.get(siteId) ?? { siteId, phase: 0 });
    return { ...tour, stops };
  });
  return { routes, tours };
}

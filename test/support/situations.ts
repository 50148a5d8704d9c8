import { lookAhead } from "../../src/horizon/look-ahead.js";
import { dateAt } from "./made-up-history.js";

export const WORKDAYS = ["mon", "tue", "wed", "thu", "fri"];

/**
 * A depot at 0 on a plane, on `day`, where day 0 is a Monday. Each site has a problem's fields and its facts together,
 * with dates as day numbers.
 */
export function situationOn(day, sites, { terms = {}, plannedStops = [], ...problem } = {}) {
  const dated = (facts) =>
    Object.fromEntries(
      Object.entries(facts).map(([name, value]) => [name, /^(last|due|visitOnce)/.test(name) ? dateAt(value) : value]),
    );
  const split = Object.entries(sites).map(([id, site]) => {
    const { x, y = 0, stopSeconds = 300, demand = 10, serviceSeconds = 1800, skills, ...facts } = site;
    return [
      { id, x, y, stopSeconds, demand, serviceSeconds, skills },
      { id, ...dated(facts) },
    ];
  });
  return {
    problem: {
      goal: { kind: "collect", quota: 0 },
      depot: { x: 0, y: 0 },
      travel: { kind: "plane" },
      sites: split.map(([site]) => site),
      ...problem,
    },
    date: dateAt(day),
    terms,
    facts: split.map(([, facts]) => facts),
    plannedStops: plannedStops.map(([siteId, when, chance]) => ({ siteId, date: dateAt(when), chance })),
  };
}

/** The priced sites by id, and the warnings. */
export function pricedOn(...situation) {
  const { problem, warnings } = lookAhead(situationOn(...situation), "quick");
  return { ...Object.fromEntries(problem.sites.map((site) => [site.id, site])), warnings };
}

/** A site that gains just `perDay`, and was emptied on `day`. */
export function filling(perDay, capacity, day) {
  const fill = { capacity, capacitySource: "given", perDay, variancePerDay: 0, daysSeen: 100, level: 0 };
  return { lastEmptied: day, fill: { ...fill, levelDate: dateAt(day) } };
}

import { nextStep } from "../../src/rules/next-step.js";
import { progressOf } from "../../src/rules/progress.js";

const START = Date.parse("2027-03-01T08:00:00Z");

export const clockAt = (seconds) => new Date(START + 1000 * seconds).toISOString();

/** "a 5" is a visit that found 5; "a served", "a served 90", "a declined" and "a unavailable" are what they say. */
export function report(text, more = {}) {
  const [siteId, ...words] = text.split(" ");
  const value = Number(words.at(-1));
  const kind = Number.isNaN(Number(words[0])) ? words[0] : "visited";
  return { siteId, kind, ...(!Number.isNaN(value) && { value }), ...more };
}

/**
 * A problem on a line with a plan written by hand. `sites` maps an id to its x, or to its fields; `tours` maps a crew to
 * its stops, each an id or a stop. Left out, one crew visits all sites in order, with `rule` on each stop.
 */
export function handMadeRun({ sites, tours, rule = {}, tour = {}, startedAt, ...rest }: any) {
  const problem = {
    depot: { x: 0, y: 0 },
    travel: { kind: "plane" },
    sites: Object.entries<any>(sites).map(([id, site]) => ({
      id,
      y: 0,
      ...(site.x === undefined ? { x: site } : site),
    })),
    ...rest,
  };
  const stopOf = (stop) => ({ phase: 0, ...rule, ...(typeof stop === "string" ? { siteId: stop } : stop) });
  const plan = {
    tours: Object.entries<any>(tours ?? { 1: Object.keys(sites) }).map(([crewId, stops]) => ({
      crewId,
      stops: stops.map(stopOf),
      ...tour,
    })),
  };
  const input = (said) => {
    const reports = said.map((one, index) => ({ id: `r${index}`, ...(typeof one === "string" ? report(one) : one) }));
    return { problem, plan, reports, startedAt };
  };
  /** The step in words: "visit a", "serve a" or "finish quotaMet". */
  const stepFor = (crewId, ...said) => Object.values(nextStep({ ...input(said), crewId })).join(" ");
  return {
    problem,
    plan,
    stepFor,
    step: (...said) => stepFor(undefined, ...said),
    progress: (...said) => progressOf(input(said)),
  };
}

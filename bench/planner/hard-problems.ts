// Made-up problems with many crews, required sites, vans or prices.
import type { Crew } from "../../src/model/crew.js";
import type { Problem } from "../../src/model/problem.js";
import { seededRandom } from "../../src/model/random.js";
import type { Site } from "../../src/model/site.js";
import { between, problemFrom, withQuota, type Recipe } from "./problems.js";

const HOUR = 3600;

export function hardProblems(seed: number): Record<string, Problem> {
  const random = seededRandom(seed);
  const town = (
    kind: Recipe["kind"],
    sites: number,
    quota: number,
    change?: (site: Site, index: number) => Partial<Site>,
  ): Problem => {
    const problem = withQuota(problemFrom({ kind, layout: "uniform", sites, seed }), quota);
    return { ...problem, sites: problem.sites.map((site, index) => ({ ...site, ...change?.(site, index) })) };
  };
  const mostlyRequired = (_: Site, index: number): Partial<Site> => ({ required: index % 5 > 0 });
  const someWithHours = (): Partial<Site> => {
    const fromSeconds = Math.round(HOUR * between(random, 0, 5));
    return random() < 0.3 ? { open: [{ fromSeconds, toSeconds: fromSeconds + 3 * HOUR }] } : {};
  };
  const priced = (): Partial<Site> => ({ skipSeconds: Math.round(1500 * random() ** 4) });
  const shifts = { shiftSeconds: 8 * HOUR };
  return {
    "4,000 required sites of 5,000": town("bins", 5000, 1200, mostlyRequired),
    "1,600 required jobs of 2,000, under a shift": {
      ...town("on the spot", 2000, 100, mostlyRequired),
      crews: crewsOf(1, { shiftSeconds: 160 * HOUR }),
    },
    "50 crews with shifts and hours, 5,000 sites": {
      ...town("bins", 5000, 60_000, someWithHours),
      crews: crewsOf(50, shifts),
    },
    "20 crews, 300 jobs on 1,500 sites": { ...town("on the spot", 1500, 300), crews: crewsOf(20, shifts) },
    "500 deferred jobs on 2,000 sites": town("deferred", 2000, 500),
    "3 vans, 2,000 priced sites": {
      ...town("bins", 2000, 0, priced),
      crews: crewsOf(3, { ...shifts, capacity: 1200, unloadSeconds: 600 }),
    },
  };
}

/** Five vans that each fill up a few times, under shifts of 8 hours or none. */
export function vanProblems(seed: number): Record<string, Problem> {
  const town = (layout: Recipe["layout"], quota: number): Problem =>
    withQuota(problemFrom({ kind: "bins", layout, sites: 1000, seed }), quota);
  const van = { capacity: 600, unloadSeconds: 600 };
  const everyThird = town("uniform", 0);
  return {
    "own quotas of three loads": { ...town("uniform", 9000), crews: crewsOf(5, { ...van, quota: 1800 }) },
    "a shared quota, shifts": { ...town("clustered", 8000), crews: crewsOf(5, { ...van, shiftSeconds: 8 * HOUR }) },
    "every third site required": {
      ...everyThird,
      sites: everyThird.sites.map((site, index) => ({ ...site, required: index % 3 === 0 })),
      crews: crewsOf(5, { ...van, shiftSeconds: 12 * HOUR }),
    },
  };
}

function crewsOf(count: number, fields: Omit<Crew, "id">): Crew[] {
  return Array.from({ length: count }, (_, index) => ({ id: `crew ${index + 1}`, ...fields }));
}

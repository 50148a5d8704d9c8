import { InputError } from "../model/input-error.js";
import type { Goal } from "../model/goal.js";
import type { Measure } from "../model/observation.js";
import type { Problem } from "../model/problem.js";
import { siteSchema, type Site } from "../model/site.js";
import type { Learned } from "./learned.js";
import type { SiteToLearn } from "./request.js";

/** A problem whose distributions are yet to be learned. */
export interface Draft extends Omit<Problem, "sites" | "dayLevel"> {
  sites: SiteToLearn[];
}

export function measureOf({ kind }: Goal): Measure {
  return kind === "collect" ? "demand" : "serviceSeconds";
}

/** The draft with what was learned about its sites, ready to be planned. */
export function learnedProblem(draft: Draft, { sites: learned, dayLevel }: Learned): Problem {
  const measure = measureOf(draft.goal);
  const byId = new Map(learned.map((site) => [site.siteId, site]));
  const sites = draft.sites.map((site): Site => {
    const { distribution, chanceUnavailable } = byId.get(site.id) ?? {};
    if (distribution === undefined) {
      const what = measure === "demand" ? "what the sites hold" : "how long the jobs take";
      throw new InputError({
        message: `Nothing tells ${what}: give a history from before the day to be planned, or give the sites a column "expected", or "min" and "max"`,
      });
    }
    const ownFields = Object.fromEntries(Object.entries(site).filter(([field]) => field in siteSchema.shape));
    return { ...ownFields, id: site.id, [measure]: distribution, ...(chanceUnavailable && { chanceUnavailable }) };
  });
  return { ...draft, sites, ...(dayLevel && { dayLevel }) };
}

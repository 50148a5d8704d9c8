import type { SiteToLearn } from "../../learning/request.js";
import { measureSchema, type Measure } from "../../model/observation.js";
import type { StoredSite } from "../../store/sites/site.js";
import { isSameJson } from "../same-json.js";

/** All that learning reads of a site. */
export function siteToLearn(site: StoredSite, measure: Measure): SiteToLearn {
  const { id, lat, lon, tags, chanceUnavailable } = site;
  const capacity = measure === "demand" ? site.capacity : undefined;
  return { id, lat, lon, tags, chanceUnavailable, capacity, [measure]: site[measure], ...site.estimates?.[measure] };
}

export function isSameToLearning(one: StoredSite, other: StoredSite): boolean {
  return measureSchema.options.every((measure) => isSameJson(siteToLearn(one, measure), siteToLearn(other, measure)));
}

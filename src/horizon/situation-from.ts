import { learnedProblem, type Draft } from "../learning/learned-problem.js";
import type { Learned } from "../learning/learned.js";
import { siteTermsSchema, type DepotTerms } from "../model/terms.js";
import type { SiteFacts, Situation } from "./situation.js";

/** What the weeks ahead need of a site that is kept with much else, and of what was learned about it. */
export function factsOf(
  site: Omit<SiteFacts, "basis" | "fill">,
  learned: Learned["sites"][number] | undefined,
): SiteFacts {
  const { id, openingHours, switchedOff, jobSeen } = site;
  const { basis, fill, lastVisited, lastEmptied } = learned ?? {};
  return {
    ...siteTermsSchema.parse(site),
    id,
    openingHours,
    switchedOff,
    jobSeen,
    basis,
    fill,
    lastVisited,
    lastEmptied,
  };
}

/** The situation of a draft whose sites carry their own terms. */
export function situationFrom(draft: Draft, learned: Learned, date: string, terms: DepotTerms): Situation {
  const byId = new Map(learned.sites.map((site) => [site.siteId, site]));
  return {
    problem: learnedProblem(draft, learned),
    date,
    terms,
    facts: draft.sites.map((site) => factsOf(site, byId.get(site.id))),
    strengths: learned.strengths,
  };
}

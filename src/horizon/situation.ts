import type { Learned, LearnedSite } from "../learning/learned.js";
import type { OpeningHours } from "../model/opening-hours.js";
import type { Problem } from "../model/problem.js";
import type { SwitchedOff } from "../model/site-record.js";
import type { Site } from "../model/site.js";
import type { DepotTerms, SiteTerms } from "../model/terms.js";

/** What is known of a site beyond today's problem. */
export interface SiteFacts
  extends SiteTerms, Partial<Pick<LearnedSite, "basis" | "fill" | "lastVisited" | "lastEmptied">> {
  id: string;
  openingHours?: OpeningHours;
  switchedOff?: SwitchedOff;
  /** What a driver saw of its job, which was then left. */
  jobSeen?: { date: string; seconds: number };
}

/** A stop of a plan for an earlier day, which has yet to be driven. */
export interface PlannedStop {
  siteId: string;
  date: string;
  /** That the site is emptied, or its job done. */
  chance: number;
}

/** One day's problem, with no prices yet, and all that is known of the days around it. */
export interface Situation {
  problem: Problem;
  date: string;
  terms: DepotTerms;
  facts: SiteFacts[];
  strengths?: Learned["strengths"];
  plannedStops?: PlannedStop[];
}

/** A problem's site with its facts. */
export interface KnownSite {
  site: Site;
  facts: SiteFacts;
}

export function knownSitesOf({ problem, facts }: Situation): KnownSite[] {
  const byId = new Map(facts.map((known) => [known.id, known]));
  return problem.sites.map((site) => ({ site, facts: byId.get(site.id) ?? { id: site.id } }));
}

import { factsOf } from "../../horizon/situation-from.js";
import type { Situation } from "../../horizon/situation.js";
import type { Learned } from "../../learning/learned.js";
import type { Problem } from "../../model/problem.js";
import { depotTermsSchema } from "../../model/terms.js";
import type { Depot } from "../../store/depots/depot.js";
import { findJobsSeen } from "../../store/horizon/find-jobs-seen.js";
import type { StoredSite } from "../../store/sites/site.js";
import type { Context } from "../context.js";
import { plannedStopsBefore } from "./planned-stops.js";

/** What a day's problem was made from. */
export interface Makings {
  depot: Depot;
  date: string;
  sites: StoredSite[];
  learned: Learned;
}

/** Gathers all that the service knows of the days around a problem. */
export async function situationOf(context: Context, problem: Problem, makings: Makings): Promise<Situation> {
  const plannedStops = await plannedStopsBefore(context, makings.depot, problem.goal.kind, makings.date);
  return { ...(await situationAlone(context, problem, makings)), plannedStops };
}

/** The same, but counting on no other plan. */
export async function situationAlone(context: Context, problem: Problem, makings: Makings): Promise<Situation> {
  const { depot, date, sites, learned } = makings;
  const { kind } = problem.goal;
  const lessons = new Map(learned.sites.map((site) => [site.siteId, site]));
  const ids = sites.map(({ id }) => id);
  const jobsSeen = kind === "complete" ? await findJobsSeen(context.db, depot.id, ids, date) : [];
  const seen = new Map(jobsSeen.map(({ siteId, ...jobSeen }) => [siteId, jobSeen]));
  return {
    problem,
    date,
    terms: depotTermsSchema.parse(depot),
    facts: sites.map((site) => factsOf({ ...site, jobSeen: seen.get(site.id) }, lessons.get(site.id))),
    strengths: learned.strengths,
  };
}

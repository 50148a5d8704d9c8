import type { Learned } from "../learning/learned.js";
import type { SiteToLearn } from "../learning/request.js";
import type { Goal } from "../model/goal.js";
import type { DepotTerms } from "../model/terms.js";
import { mustBeDone } from "./needs/job.js";
import { named } from "./warnings.js";

type GivenSite = Pick<SiteToLearn, "id" | "capacity" | "dueBy" | "priority" | "visitEveryDays" | "serviceSeconds">;

/** Warns of what was given, and cannot act on a plan for this goal. */
export function idleTermWarnings(
  goal: Goal,
  { fillsUp, overflowSecondsPerUnit }: DepotTerms & { fillsUp?: boolean },
  sites: readonly GivenSite[],
  learned: Learned,
): string[] {
  if (goal.kind !== "collect") return [];
  const { capacities = [], readings = 0 } = learned.ignored ?? {};
  const idsOf = (test: (site: GivenSite) => boolean): string[] => sites.filter(test).map(({ id }) => id);
  const ignored = new Set(capacities);
  const overfull = idsOf(({ id }) => ignored.has(id));
  const unfilled = [
    overflowSecondsPerUnit ? "the price of overflow does nothing" : [],
    sites.some(({ id, capacity }) => capacity && !ignored.has(id)) ? "a capacity only caps what is expected" : [],
    readings > 0 ? "readings are not used" : [],
  ].flat();
  // A job in a depot of both kinds only borrows a demand, and its date acts in the other kind of plan.
  const borrowing = new Set(learned.sites.flatMap((one) => (one.basis.source === "similarSites" ? one.siteId : [])));
  const dated = idsOf((site) => mustBeDone(site) && site.serviceSeconds === undefined && !borrowing.has(site.id));
  return [
    overfull.length > 0
      ? `Ignored the capacity of ${named(overfull)}: far more is found than that. Is it in another unit?`
      : [],
    !fillsUp && unfilled.length > 0
      ? `The sites are not set to fill up (fillsUp, --fills-up), so ${unfilled.join(", and ")}.`
      : [],
    dated.length > 0
      ? `The due date or priority of ${named(dated)} is for a job, and this plan collects. Give a contract, or ask for one visit.`
      : [],
  ].flat();
}

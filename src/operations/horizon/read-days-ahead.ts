import { z } from "zod";
import { concernSchema } from "../../horizon/concerns.js";
import { dayAheadSchema, type PlannedDay } from "../../horizon/days-ahead.js";
import { mustBeDone } from "../../horizon/needs/job.js";
import type { Situation } from "../../horizon/situation.js";
import { DAYS_AHEAD, workedDays } from "../../horizon/working-days.js";
import { dateOf, dayOf } from "../../learning/calendar.js";
import { measureOf } from "../../learning/learned-problem.js";
import type { Learned } from "../../learning/learned.js";
import type { Goal } from "../../model/goal.js";
import { dateSchema, nameSchema } from "../../model/scalars.js";
import { isOffOn } from "../../model/site-record.js";
import type { Depot } from "../../store/depots/depot.js";
import { findDayPlans } from "../../store/horizon/find-day-plans.js";
import { findPlanSummary } from "../../store/plans/find-plan-summaries.js";
import { findSites } from "../../store/sites/find-sites.js";
import type { StoredSite } from "../../store/sites/site.js";
import type { Context } from "../context.js";
import { readDepot } from "../depots/read-depots.js";
import { freshnessShape } from "../learning/last-learned.js";
import { readSet } from "../learning/read-distributions.js";
import { localDateOf } from "../local-time.js";
import { settleDepotRuns } from "../runs/settle-run.js";
import { SHORT_WORK_SITES } from "../threads/lanes.js";
import { doneBy } from "./done-by.js";
import { roughProblem } from "./rough-problem.js";
import { situationOf, type Makings } from "./situation-of.js";

export const daysAheadQuerySchema = z.strictObject({
  date: dateSchema.optional().describe("The first day. Default today."),
  ...freshnessShape,
});

export const daysAheadSchema = z
  .object({
    days: z.array(dayAheadSchema).describe("Two weeks."),
    concerns: z
      .array(
        concernSchema.extend({
          name: nameSchema.optional(),
          isPressing: z.boolean().describe("It cannot wait for the next working day."),
        }),
      )
      .describe("The most pressing first."),
  })
  .meta({ id: "DaysAhead" });

export type ShownDaysAhead = z.infer<typeof daysAheadSchema>;

/** The depot's next two weeks: the work that they hold, and what is overdue or at risk. */
export async function readDaysAhead(
  context: Context,
  depotId: string,
  query: z.infer<typeof daysAheadQuerySchema>,
): Promise<ShownDaysAhead> {
  const { db } = context;
  const depot = await readDepot(db, depotId);
  await settleDepotRuns(context, depotId);
  const date = query.date ?? localDateOf(context.now(), depot.timeZone);
  const last = dateOf(dayOf(date) + DAYS_AHEAD - 1);
  const sites = (await findSites(db, depotId, {})).filter((site) => !isOffOn(site, date) || !isOffOn(site, last));
  const planned = await plannedDays(context, depotId, date, last);

  // The days that have their plans are taken as planned, and the look ahead begins after them.
  const isWorked = workedDays(depot);
  let first = dayOf(date);
  const isSettled = (day: number): boolean => !isWorked(day) || planned.some((one) => one.date === dateOf(day));
  while (first <= dayOf(last) && isSettled(first)) first++;

  const isDone = await doneBy(db, depot, date);
  const situations: Situation[] = [];
  for (const kind of ["collect", "complete"] as const) {
    const goal: Goal = { kind, quota: 0 };
    const pool = sites.filter((site) => kind === "collect" || !isDone(site));
    if (!pool.some((site) => mayConcern(site, depot, goal))) continue;
    const ids = pool.map(({ id }) => id);
    const learned = await readSet(context, { depotId, measure: measureOf(goal), date }, ids, query.fresh);
    // Where nothing is known of this goal, a visit that was asked for is the other goal's to make.
    const asking = learned.sites.length > 0 ? pool : pool.map((site) => ({ ...site, visitOnceFrom: undefined }));
    const wanted =
      kind === "complete"
        ? await withJobTermsOnJobs(context, { depot, date, sites: asking, learned }, query.fresh)
        : asking;
    const makings = { depot, date: dateOf(first), sites: wanted, learned };
    const situation = await situationOf(context, roughProblem(goal, makings), makings);
    situations.push(kind === "complete" ? await withJobsDoneMeanwhile(context, situation, makings) : situation);
  }
  const lane = sites.length <= SHORT_WORK_SITES ? "short" : "urgent";
  const { days, concerns } = await context.threads.run(
    "daysAhead",
    { date, terms: depot, situations, planned },
    { lane },
  );
  const names = new Map(sites.map(({ id, name }) => [id, name]));
  return { days, concerns: concerns.map((concern) => ({ ...concern, name: names.get(concern.siteId) })) };
}

/** Seen from a past date, the days that have their plans may have been driven since. What they did needs no later day. */
async function withJobsDoneMeanwhile({ db }: Context, situation: Situation, makings: Makings): Promise<Situation> {
  const date = dateOf(dayOf(makings.date) - 1);
  const done = makings.sites.filter(await doneBy(db, makings.depot, date));
  const stops = done.map(({ id }) => ({ siteId: id, date, chance: 1 }));
  return { ...situation, plannedStops: [...(situation.plannedStops ?? []), ...stops] };
}

/** A site that only collecting can plan has no job to be due, and no emptying would ever end one. */
async function withJobTermsOnJobs(context: Context, makings: Makings, fresh: boolean): Promise<StoredSite[]> {
  const { depot, date, sites, learned } = makings;
  const knownIn = (set: Learned): Set<string> =>
    new Set(set.sites.flatMap((one) => (one.distribution ? one.siteId : [])));
  const jobs = knownIn(learned);
  const others = sites.filter((site) => mustBeDone(site) && !jobs.has(site.id)).map(({ id }) => id);
  if (others.length === 0) return sites;
  const emptied = knownIn(await readSet(context, { depotId: depot.id, measure: "demand", date }, others, fresh));
  return sites.map((site) => (emptied.has(site.id) ? { ...site, dueBy: undefined, priority: undefined } : site));
}

function mayConcern(site: StoredSite, depot: Depot, { kind }: Goal): boolean {
  if (site.visitOnceFrom !== undefined) return true;
  if (kind === "complete") return mustBeDone(site) || site.required === true;
  return site.visitEveryDays !== undefined || depot.fillsUp;
}

async function plannedDays({ db }: Context, depotId: string, from: string, to: string): Promise<PlannedDay[]> {
  const planned: PlannedDay[] = [];
  for (const { id, date } of await findDayPlans(db, depotId, from, to)) {
    planned.push({ planId: id, date, seconds: (await findPlanSummary(db, id))?.forecast?.expectedSeconds ?? 0 });
  }
  return planned;
}

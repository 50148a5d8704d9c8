import type { LRUCache } from "lru-cache";
import type { Plan, Tour } from "../../model/plan.js";
import type { Problem } from "../../model/problem.js";
import type { Report } from "../../model/report.js";
import type { Transaction } from "../../store/database.js";
import type { PlanStatus } from "../../store/plans/plan-summary.js";
import { notFound } from "../refusal.js";
import type { PlanCache } from "./plan-cache.js";

export interface Replan {
  planId: string;
  cause: "dispatcher" | "extension";
  status: PlanStatus;
  failure: string | null;
  crewIds: string[];
  addSiteIds: string[];
  closeSiteIds: string[];
  fromSiteIds: string[];
  hasDayProblem: boolean;
}

interface StoredRun {
  id: string;
  depotId: string;
  timeZone: string;
  planId: string;
  date: string;
  startedAt: Date;
  closedAt: Date | null;
  finishedAt: Date | null;
  revision: number;
  settledRevision: number;
  hasDayProblem: boolean;
  replans: Replan[];
  /** As they came. `receivedAt` is in milliseconds since 1970. */
  received: { report: Report; receivedAt: number }[];
}

/** All that a run's state follows from. */
export interface Run extends StoredRun {
  reports: Report[];
  /** The whole day's problem: the first goal, crews and clock, with any sites that were added or closed since. */
  problem: Problem;
  /** For each crew, the tour that it drives, from the newest ready plan that has one for it. */
  tours: { planId: string; plan: Plan; tour: Tour }[];
}

/** One statement, so it sees one moment. Plans and problems come from the cache, as a rule. */
export async function loadRun({ planCache }: { planCache: PlanCache }, db: Transaction, id: string): Promise<Run> {
  const [stored] = await db.$queryRaw<StoredRun[]>`/* prepared */
    SELECT run.id, "depotId", "timeZone", "planId", date::text, "startedAt", "closedAt", "finishedAt", revision,
      "settledRevision", "dayProblem" IS NOT NULL AS "hasDayProblem",
      (SELECT coalesce(json_agg(json_build_object(
         'planId', plan.id, 'cause', cause, 'status', status, 'failure', failure, 'crewIds', "crewIds",
         'addSiteIds', "addSiteIds", 'closeSiteIds', "closeSiteIds", 'fromSiteIds', "fromSiteIds",
         'hasDayProblem', replan."dayProblem" IS NOT NULL
       ) ORDER BY position), '[]')
       FROM "Replan" replan JOIN "Plan" plan ON plan.id = replan."planId" WHERE "runId" = run.id) AS replans,
      (SELECT coalesce(json_agg(json_build_object(
         'report', body, 'receivedAt', (extract(epoch FROM "receivedAt") * 1000)::bigint
       ) ORDER BY position), '[]')
       FROM "Report" WHERE "runId" = run.id) AS received
    FROM "Run" run JOIN "Depot" depot ON depot.id = "depotId"
    WHERE run.id = ${id}::uuid`;
  if (!stored) throw notFound("run", id);

  const ready = stored.replans.filter(({ status }) => status === "ready");
  const tours = new Map<string, Run["tours"][number]>();
  for (const { planId, fromSiteIds } of [{ planId: stored.planId, fromSiteIds: [] }, ...ready]) {
    const plan = await cached(planCache.plans, planId, () => readResult(db, planId));
    for (const tour of plan.tours) {
      tours.set(tour.crewId, { planId, plan, tour: carriedOn(tour, tours.get(tour.crewId)?.tour, fromSiteIds) });
    }
  }
  const [key, read] = dayProblemOf(db, stored, ready);
  const problem = await cached(planCache.problems, key, read);
  return { ...stored, reports: stored.received.map(({ report }) => report), problem, tours: [...tours.values()] };
}

/** The job at which a crew stood keeps its old stop's rule, so that a replan never takes back "do it" or "move on". */
function carriedOn(tour: Tour, earlier: Tour | undefined, fromSiteIds: string[]): Tour {
  const at = earlier?.stops.filter((stop) => stop.acceptUpToSeconds && fromSiteIds.includes(stop.siteId)) ?? [];
  return at.length === 0 ? tour : { ...tour, stops: [...at.map((stop) => ({ ...stop, phase: 0 })), ...tour.stops] };
}

type JsonRows = Promise<{ json: string }[]>;

function readResult(db: Transaction, planId: string): JsonRows {
  return db.$queryRaw`SELECT result::text AS json FROM "Plan" WHERE id = ${planId}::uuid`;
}

/** Where the day's problem is stored: with the newest replan that changed it, else the run, else its first plan. */
function dayProblemOf(db: Transaction, run: StoredRun, ready: Replan[]): [key: string, read: () => JsonRows] {
  const changed = ready.findLast(({ hasDayProblem }) => hasDayProblem)?.planId;
  if (changed !== undefined) {
    return [
      changed,
      () => db.$queryRaw`SELECT "dayProblem"::text AS json FROM "Replan" WHERE "planId" = ${changed}::uuid`,
    ];
  }
  if (run.hasDayProblem) {
    return [run.id, () => db.$queryRaw`SELECT "dayProblem"::text AS json FROM "Run" WHERE id = ${run.id}::uuid`];
  }
  return [run.planId, () => db.$queryRaw`SELECT problem::text AS json FROM "Plan" WHERE id = ${run.planId}::uuid`];
}

async function cached<Value extends object>(
  cache: LRUCache<string, Value>,
  key: string,
  read: () => JsonRows,
): Promise<Value> {
  const known = cache.get(key);
  if (known !== undefined) return known;
  const [row] = await read();
  if (!row) throw notFound("plan", key);
  const value = JSON.parse(row.json) as Value;
  cache.set(key, value);
  return value;
}

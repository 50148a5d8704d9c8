import { crewsOf, endOf, startOf } from "../../model/crews.js";
import type { Tour } from "../../model/plan.js";
import type { Problem } from "../../model/problem.js";
import type { Transaction } from "../../store/database.js";
import { openEngine } from "../../travel/open-engine.js";
import { isRoadTravel } from "../../travel/requested-travel.js";
import type { Line, Point, RoadEngine } from "../../travel/road-engine.js";
import { roadShapes } from "../../travel/road-shapes.js";
import type { Context } from "../context.js";
import { readDepot } from "../depots/read-depots.js";
import { readPlan } from "../plans/read-plans.js";
import { Refusal } from "../refusal.js";
import type { PlanShapes } from "./plan-shapes.js";

/** Somebody is looking at a map meanwhile. */
const PATIENCE = { timeoutSeconds: 10, attempts: 2, pauseSeconds: 0.5 };

/** Asks the plan's road engine the first time, and keeps the answer. */
export async function readPlanShapes({ db, engines = {}, now }: Context, planId: string): Promise<PlanShapes> {
  const kept = await db.planShapes.findUnique({ where: { planId } });
  if (kept) return { roads: true, tours: kept.tours as PlanShapes["tours"] };

  const plan = await readPlan({ db }, planId);
  if (!plan.tours) throw new Refusal("conflict", `The plan is ${plan.status}, and has no tours to draw.`);
  const problem = await readProblemWithoutTimes(db, planId);
  const travel = plan.request.travel ?? (await readDepot(db, plan.depotId)).travel;
  // A plan that fell back on straight lines has no matrix.
  const isOnRoads = travel && isRoadTravel(travel) && problem.travel.kind === "matrix";
  const engine = isOnRoads ? openEngine(travel, { engines, patience: PATIENCE }).engine : undefined;

  const tours: PlanShapes["tours"] = [];
  for (const tour of plan.tours) tours.push({ crewId: tour.crewId, legs: await legsOf(problem, tour, engine) });
  if (engine) await db.planShapes.createMany({ data: { planId, tours, fetchedAt: now() }, skipDuplicates: true });
  return { roads: engine !== undefined, tours };
}

/** The frozen problem with the kind of its travel alone, since a matrix may be tens of megabytes. */
async function readProblemWithoutTimes(db: Transaction, planId: string): Promise<Problem> {
  const [{ problem }] = await db.$queryRaw<{ problem: Problem }[]>`
    SELECT json_object_agg(key, CASE key WHEN 'travel' THEN json_build_object('kind', value -> 'kind') ELSE value END) AS problem
    FROM "Plan", json_each(problem) WHERE id = ${planId}::uuid`;
  return problem;
}

async function legsOf(problem: Problem, tour: Tour, engine?: RoadEngine): Promise<PlanShapes["tours"][number]["legs"]> {
  const crew = crewsOf(problem).find(({ id }) => id === tour.crewId);
  if (!crew || tour.stops.length === 0) return [];
  const sites = new Map(problem.sites.map((site) => [site.id, site]));
  const places = [startOf(problem, crew), ...tour.stops.map(({ siteId }) => sites.get(siteId)), endOf(problem, crew)];
  const points = places.filter((place) => place !== null) as Point[];
  const lines = engine ? await roadShapes(points, engine) : [];
  return points.slice(1).map((to, at) => ({
    toSiteId: tour.stops.at(at)?.siteId,
    line: lines[at] ?? straightLine([points[at], to]),
  }));
}

/** A crew's start or end may be a row of a matrix, with no position. */
function straightLine(ends: Partial<Point>[]): Line {
  return ends.flatMap(({ lat, lon }): Line => (lat === undefined || lon === undefined ? [] : [[lat, lon]]));
}

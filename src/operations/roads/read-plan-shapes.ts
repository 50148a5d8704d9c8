import { crewsOf, endOf, startOf } from "../../model/crews.js";
import type { Tour } from "../../model/plan.js";
import type { Problem } from "../../model/problem.js";
import { findProblemWithoutTimes } from "../../store/plans/find-problem.js";
import { findPlanShapes, keepPlanShapes, type PlanShapes } from "../../store/plans/plan-shapes.js";
import { openEngine } from "../../travel/open-engine.js";
import { isRoadTravel } from "../../travel/requested-travel.js";
import type { Line, Point, RoadEngine } from "../../travel/road-engine.js";
import { roadShapes } from "../../travel/road-shapes.js";
import type { Context } from "../context.js";
import { readDepot } from "../depots/read-depots.js";
import { readPlan } from "../plans/read-plans.js";
import { Refusal } from "../refusal.js";

/** Somebody is looking at a map meanwhile. */
const PATIENCE = { timeoutSeconds: 10, attempts: 2, pauseSeconds: 0.5 };

/** Asks the plan's road engine the first time, and keeps the answer. */
export async function readPlanShapes({ db, engines = {}, now }: Context, planId: string): Promise<PlanShapes> {
  const kept = await findPlanShapes(db, planId);
  if (kept) return kept;

  const plan = await readPlan({ db }, planId);
  const problem = plan.tours && (await findProblemWithoutTimes(db, planId));
  if (!plan.tours || !problem) throw new Refusal("conflict", `The plan is ${plan.status}, and has no tours to draw.`);
  const travel =
    plan.request.travel ?? (plan.depotId === undefined ? undefined : (await readDepot(db, plan.depotId)).travel);
  // A plan that fell back on straight lines has no matrix.
  const isOnRoads = travel && isRoadTravel(travel) && problem.travel.kind === "matrix";
  const engine = isOnRoads ? openEngine(travel, { engines, patience: PATIENCE }).engine : undefined;

  const tours: PlanShapes["tours"] = [];
  for (const tour of plan.tours) tours.push({ crewId: tour.crewId, legs: await legsOf(problem, tour, engine) });
  const shapes = { roads: engine !== undefined, tours };
  if (engine) await keepPlanShapes(db, planId, shapes, now());
  return shapes;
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

import type { Plan } from "../../model/plan.js";
import type { Problem } from "../../model/problem.js";
import { plannedRoutes, type PlannedRoute } from "./planned-routes.js";
import { originOf } from "./problem-of-request.js";
import { amountsOf, type Job, type Task, type Vehicle, type VroomRequest } from "./request.js";
import { stepsOf, type RouteStep } from "./route-steps.js";

interface Totals {
  cost: number;
  delivery?: number[];
  pickup?: number[];
  setup: number;
  service: number;
  duration: number;
  waiting_time: number;
  priority: number;
  distance?: number;
  violations: { cause: string }[];
}

interface Route extends Totals {
  vehicle: number;
  description?: string;
  steps: RouteStep[];
}

export interface VroomSolution {
  code: 0;
  summary: Totals & { routes: number; unassigned: number };
  unassigned: (Pick<Task, "id" | "description" | "location" | "location_index"> & { type: string })[];
  routes: Route[];
  /** The one key that VROOM does not have. */
  warnings: string[];
}

/** The plan for a request's problem, as VROOM would answer. A limit that it breaks is listed under `violations`. */
export function solutionOf(request: VroomRequest, problem: Problem, plan: Plan): VroomSolution {
  const planned = plannedRoutes(request, problem, plan);
  const origin = originOf(request);
  const routes = planned.map((route) => routeOf(route, stepsOf(problem, route, origin)));
  const done = new Set(planned.flatMap(({ visits }) => visits.map(({ job }) => job)));
  const unassigned = [
    ...request.jobs.filter((job) => !done.has(job)).map((job) => ({ type: "job", task: job })),
    ...request.shipments.flatMap((shipment) =>
      (["pickup", "delivery"] as const).map((type) => ({ type, task: shipment[type] })),
    ),
  ].map(({ type, task: { id, description, location, location_index } }) => ({
    id,
    type,
    description,
    location,
    location_index,
  }));

  const sum = (key: "cost" | "setup" | "service" | "duration" | "waiting_time" | "priority" | "distance"): number =>
    sumOf(routes, (route) => route[key] ?? 0);
  const summary = {
    cost: sum("cost"),
    routes: routes.length,
    unassigned: unassigned.length,
    ...amountsIn([...done], request.vehicles[0].capacity),
    setup: sum("setup"),
    service: sum("service"),
    duration: sum("duration"),
    waiting_time: sum("waiting_time"),
    priority: sum("priority"),
    distance: routes.some(({ distance }) => distance !== undefined) ? sum("distance") : undefined,
    violations: routes.flatMap(({ violations }) => violations),
  };
  return { code: 0, summary, unassigned, routes, warnings: plan.warnings };
}

function routeOf({ vehicle, visits }: PlannedRoute, steps: RouteStep[]): Route {
  const { id, description, costs, capacity } = vehicle;
  const { duration, distance } = steps[steps.length - 1];
  const jobs = visits.map(({ job }) => job);
  const broken = {
    load: steps.some(({ load = [] }) => load.some((amount, dimension) => amount > capacity[dimension])),
    max_tasks: jobs.length > (vehicle.max_tasks ?? Infinity),
    max_travel_time: duration > (vehicle.max_travel_time ?? Infinity),
    max_distance: (distance ?? 0) > (vehicle.max_distance ?? Infinity),
    delay: steps.some((step) => step.arrival > latestFor(step, vehicle)),
  };
  return {
    vehicle: id,
    description,
    cost: Math.round(costs.fixed + (costs.per_hour * duration) / 3600 + (costs.per_km * (distance ?? 0)) / 1000),
    ...amountsIn(jobs, capacity),
    setup: sumOf(steps, ({ setup }) => setup),
    service: sumOf(steps, ({ service }) => service),
    duration,
    waiting_time: sumOf(steps, ({ waiting_time }) => waiting_time),
    priority: sumOf(jobs, ({ priority }) => priority),
    distance,
    steps,
    violations: Object.entries(broken).flatMap(([cause, isBroken]) => (isBroken ? { cause } : [])),
  };
}

/** Jobs are planned within their windows. A break that was added, and the end after it, may be late. */
function latestFor({ type, id }: RouteStep, { breaks, time_window }: Vehicle): number {
  const window = type === "break" ? breaks.find((rest) => rest.id === id)?.time_windows?.at(-1) : time_window;
  return window?.[1] ?? Infinity;
}

function amountsIn(jobs: Job[], capacity: number[]): Pick<Totals, "delivery" | "pickup"> {
  const totals = (kind: "delivery" | "pickup"): number[] =>
    capacity.map((_, dimension) => sumOf(jobs, (job) => amountsOf(job, dimension)[kind]));
  return capacity.length === 0 ? {} : { delivery: totals("delivery"), pickup: totals("pickup") };
}

function sumOf<Item>(items: readonly Item[], valueOf: (item: Item) => number): number {
  return items.reduce((sum, item) => sum + valueOf(item), 0);
}

import { endOf, startOf } from "../../model/crews.js";
import { legMetresAmong } from "../../model/leg-metres.js";
import { legSecondsAmong } from "../../model/leg-seconds.js";
import type { Problem } from "../../model/problem.js";
import type { PlannedRoute } from "./planned-routes.js";
import { amountsOf, type Task } from "./request.js";

/** `duration` and `distance` are the travel so far, and `load` is what is on board afterwards. */
export interface RouteStep extends Partial<Pick<Task, "id" | "description" | "location" | "location_index">> {
  type: "start" | "job" | "break" | "end";
  job?: number;
  setup: number;
  service: number;
  waiting_time: number;
  arrival: number;
  duration: number;
  distance?: number;
  load?: number[];
  violations: never[];
}

/** Tells the plan's own times as VROOM's steps, in whole seconds on the request's clock. */
export function stepsOf(
  problem: Problem,
  { vehicle, crew, visits, breaks }: PlannedRoute,
  origin: number,
): RouteStep[] {
  const end = endOf(problem, crew);
  const places = [startOf(problem, crew), ...visits.map(({ site }) => site), ...(end ? [end] : [])];
  const [secondsOf, metresOf] = [legSecondsAmong(problem, places), legMetresAmong(problem, places)];
  const total = (dimension: number): number =>
    visits.reduce((sum, { job }) => sum + amountsOf(job, dimension).delivery, 0);
  let load = vehicle.capacity.map((_, dimension) => total(dimension));
  let [ready, driven, metres] = [crew.startSeconds ?? 0, 0, 0];

  const steps: RouteStep[] = [];
  const add = (step: Pick<RouteStep, "type"> & Partial<RouteStep>, begin = ready): void => {
    const { setup = 0, service = 0 } = step;
    const arrival = Math.round(origin + ready);
    const waiting_time = Math.max(0, Math.round(origin + begin) - arrival);
    const so = { duration: Math.round(driven), distance: metresOf && Math.round(metres) };
    steps.push({
      ...step,
      setup,
      service,
      waiting_time,
      arrival,
      ...so,
      ...(load.length > 0 && { load }),
      violations: [],
    });
    ready = Math.max(ready, begin) + setup + service;
  };
  /** A break that falls on a leg is taken on the road. */
  const leave = (from: number): void => {
    let left = from + 1 < places.length ? secondsOf(from, from + 1) : 0;
    const drive = (seconds: number): void =>
      void ([ready, driven, left] = [ready + seconds, driven + seconds, left - seconds]);
    for (const { rest, beginSeconds } of breaks.filter(({ after }) => after === from)) {
      drive(Math.max(0, Math.min(left, beginSeconds - ready)));
      add({ type: "break", id: rest.id, description: rest.description, service: rest.service }, beginSeconds);
    }
    drive(left);
    if (from + 1 < places.length) metres += metresOf?.(from, from + 1) ?? 0;
  };

  // As in VROOM, a vehicle sets out late rather than wait at its first job.
  if (breaks.every(({ after }) => after > 0)) ready = visits[0].beginSeconds - secondsOf(0, 1);
  if ((vehicle.start ?? vehicle.start_index) !== undefined || secondsOf(0, 1) > 0) {
    add({
      type: "start",
      location: vehicle.start ?? (vehicle.start_index === undefined ? vehicle.end : undefined),
      location_index: vehicle.start_index,
    });
  }
  visits.forEach(({ job, beginSeconds }, index) => {
    const { id, description, location, location_index, setup, service } = job;
    leave(index);
    load = load.map(
      (amount, dimension) => amount - amountsOf(job, dimension).delivery + amountsOf(job, dimension).pickup,
    );
    add({ type: "job", id, job: id, description, location, location_index, setup, service }, beginSeconds);
  });
  leave(visits.length);
  if (end) add({ type: "end", location: vehicle.end, location_index: vehicle.end_index });
  return steps;
}

import { z } from "zod";
import { InputError, type InputIssue } from "../../model/input-error.js";
import { PROBLEM_LIMITS } from "../../model/limits.js";
import { parse } from "../../model/parse.js";
import { amountSchema, latSchema, lonSchema, nameSchema, secondsSchema } from "../../model/scalars.js";

const countSchema = z.int().min(0);
const locationSchema = z.tuple([lonSchema, latSchema]);
const amountsSchema = z.array(amountSchema).optional();
const windowSchema = z
  .tuple([secondsSchema, secondsSchema])
  .refine(([from, to]) => from <= to, "must not end before it begins");
const cellsSchema = z.array(z.array(secondsSchema.nullable()));

const taskSchema = z.looseObject({
  id: countSchema,
  description: nameSchema.optional(),
  location: locationSchema.optional(),
  location_index: countSchema.optional(),
});

export const jobSchema = taskSchema.extend({
  setup: secondsSchema.default(0),
  service: secondsSchema.default(0),
  delivery: amountsSchema,
  /** An older name for `delivery`. */
  amount: amountsSchema,
  pickup: amountsSchema,
  skills: z.array(countSchema).default([]),
  priority: countSchema.default(0),
  time_windows: z.array(windowSchema).max(PROBLEM_LIMITS.windowsPerSite).optional(),
});

export const breakSchema = z.looseObject({
  id: countSchema,
  description: nameSchema.optional(),
  service: secondsSchema.default(0),
  time_windows: z.array(windowSchema).min(1).optional(),
});

export const costsSchema = z.looseObject({
  fixed: amountSchema.default(0),
  per_hour: amountSchema.default(3600),
  per_km: amountSchema.default(0),
});

export const vehicleSchema = z.looseObject({
  id: countSchema,
  description: nameSchema.optional(),
  profile: z.string().default("car"),
  start: locationSchema.optional(),
  start_index: countSchema.optional(),
  end: locationSchema.optional(),
  end_index: countSchema.optional(),
  capacity: z.array(amountSchema).default([]),
  costs: costsSchema.prefault({}),
  skills: z.array(countSchema).default([]),
  time_window: windowSchema.optional(),
  breaks: z.array(breakSchema).max(PROBLEM_LIMITS.breaksPerCrew).default([]),
  speed_factor: z.number().positive().default(1),
  max_tasks: countSchema.optional(),
  max_travel_time: secondsSchema.optional(),
  max_distance: amountSchema.optional(),
});

export const matricesSchema = z.looseObject({ durations: cellsSchema.optional(), distances: cellsSchema.optional() });

/** A request to VROOM, the open-source route solver. Keys that are not known are kept, to be named in a warning. */
export const requestSchema = z.looseObject({
  vehicles: z.array(vehicleSchema).min(1).max(PROBLEM_LIMITS.crews),
  jobs: z.array(jobSchema).max(PROBLEM_LIMITS.sites).default([]),
  shipments: z.array(z.looseObject({ pickup: taskSchema, delivery: taskSchema })).default([]),
  matrices: z.record(z.string(), matricesSchema).optional(),
  /** An older form of `matrices`. */
  matrix: cellsSchema.optional(),
});

export type VroomRequest = z.infer<typeof requestSchema>;
export type Vehicle = VroomRequest["vehicles"][number];
export type Job = VroomRequest["jobs"][number];
export type Task = z.infer<typeof taskSchema>;
export type Cells = z.infer<typeof cellsSchema>;

/** Throws an `InputError` that names the fields at fault by VROOM's names for them. */
export function parseVroomRequest(input: unknown): VroomRequest {
  const request = parse(requestSchema, input);
  const issues = [...repeatedIds(request), ...placeIssues(request), ...amountIssues(request)];
  if (issues.length > 0) throw new InputError(issues);
  return request;
}

/** Those of the first vehicle's profile. */
export function matricesOf({ matrices, matrix, vehicles }: VroomRequest): z.infer<typeof matricesSchema> {
  return matrices?.[vehicles[0].profile] ?? { durations: matrix };
}

/** What a job takes off the vehicle and puts on it, in one of the capacity's dimensions. */
export function amountsOf(job: Job, dimension: number): { delivery: number; pickup: number } {
  const delivery = job.delivery ?? (job.pickup ? undefined : job.amount);
  return { delivery: delivery?.[dimension] ?? 0, pickup: job.pickup?.[dimension] ?? 0 };
}

function* repeatedIds(request: VroomRequest): Generator<InputIssue> {
  for (const list of ["vehicles", "jobs"] as const) {
    const seen = new Set<number>();
    for (const [index, { id }] of request[list].entries()) {
      if (seen.has(id)) yield { field: `${list}[${index}].id`, message: `${id} is in the list twice` };
      seen.add(id);
    }
  }
}

function* placeIssues(request: VroomRequest): Generator<InputIssue> {
  const { durations, distances } = matricesOf(request);
  const size = durations?.length ?? 0;
  if (
    durations &&
    [durations, distances ?? durations].some((rows) => [rows, ...rows].some(({ length }) => length !== size))
  ) {
    yield { field: request.matrices ? "matrices" : "matrix", message: "must be square, and of one size" };
  }
  function* check(field: string, location: unknown, index: number | undefined): Generator<InputIssue> {
    if (!durations && location === undefined)
      yield { field, message: "is required where there is no matrix of durations" };
    if (durations && (index ?? size) >= size) {
      yield { field: `${field}_index`, message: `must be a row of the matrix, from 0 to ${size - 1}` };
    }
  }
  for (const [at, job] of request.jobs.entries())
    yield* check(`jobs[${at}].location`, job.location, job.location_index);
  for (const [at, vehicle] of request.vehicles.entries()) {
    const ends = (["start", "end"] as const).filter((end) => (vehicle[end] ?? vehicle[`${end}_index`]) !== undefined);
    if (ends.length === 0) yield { field: `vehicles[${at}]`, message: "needs a start or an end" };
    for (const end of ends) yield* check(`vehicles[${at}].${end}`, vehicle[end], vehicle[`${end}_index`]);
  }
}

function* amountIssues({ vehicles, jobs }: VroomRequest): Generator<InputIssue> {
  const { length } = vehicles[0].capacity;
  const message = `must have ${length} entries, as the first vehicle's capacity has`;
  for (const [at, { capacity }] of vehicles.entries()) {
    if (capacity.length !== length) yield { field: `vehicles[${at}].capacity`, message };
  }
  for (const [at, job] of jobs.entries()) {
    for (const key of ["delivery", "amount", "pickup"] as const) {
      if (job[key]?.length && job[key].length !== length) yield { field: `jobs[${at}].${key}`, message };
    }
  }
}

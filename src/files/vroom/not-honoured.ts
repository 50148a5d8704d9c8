import type { z } from "zod";
import { bindingLimits, fitsSomeVehicle } from "./load-limits.js";
import {
  breakSchema,
  costsSchema,
  jobSchema,
  matricesOf,
  matricesSchema,
  requestSchema,
  vehicleSchema,
  type Vehicle,
  type VroomRequest,
} from "./request.js";

const JOBS_NAMED = 20;

/** A sentence for each thing in the request that the plan does not obey as VROOM would. */
export function notHonoured(request: VroomRequest): string[] {
  const { jobs, vehicles, shipments } = request;
  const [planned, ...others] = bindingLimits(request);
  const differ = (valueOf: (vehicle: Vehicle) => unknown): boolean => new Set(vehicles.map(valueOf)).size > 1;
  const breaks = vehicles.flatMap((vehicle) => vehicle.breaks);
  const setups = jobs.filter(({ setup }) => setup > 0).map((job) => String(job.location_index ?? job.location));
  const tooLarge = jobs.filter((job) => !fitsSomeVehicle(job, request)).map(({ id }) => id);
  const hasOpenStart = vehicles.some(({ start, start_index }) => (start ?? start_index) === undefined);

  const gaps: [isInRequest: boolean, key: string, instead: string][] = [
    [tooLarge.length > 0, `jobs ${tooLarge.slice(0, JOBS_NAMED).join(", ")}`, "no vehicle has the capacity"],
    [shipments.length > 0, "shipments", "they are left unassigned"],
    ...others.map(({ name }): [boolean, string, string] => [
      true,
      name,
      `only ${planned.name}, the tightest limit, is kept`,
    ]),
    [planned?.isOverstated ?? false, "pickup beside delivery", "the room that deliveries free is not used again"],
    [
      new Set(jobs.map(({ priority }) => priority)).size > 1,
      "priority",
      "where not all jobs fit, as much load as can is served",
    ],
    [new Set(setups).size < setups.length, "setup", "it is spent at every job, also at one place"],
    [jobs.some((job) => job.time_windows), "waiting at no cost", "time_windows are kept, and waiting counts as time"],
    [vehicles.some((vehicle) => vehicle.max_travel_time !== undefined), "max_travel_time", "a route may be longer"],
    [vehicles.some((vehicle) => vehicle.max_distance !== undefined), "max_distance", "a route may be longer"],
    [vehicles.some(({ costs }) => costs.per_km > 0), "costs.per_km", "time is made short, and not distance"],
    [differ(({ costs }) => costs.per_hour), "costs.per_hour", "every vehicle's time counts alike"],
    [differ(({ profile }) => profile), "profile", "all vehicles travel as the first does"],
    [differ(({ speed_factor }) => speed_factor), "speed_factor", "all vehicles travel as the first does"],
    [hasOpenStart && !matricesOf(request).durations, "a vehicle with no start", "it sets out from its end"],
    [breaks.some((rest) => (rest.time_windows?.length ?? 0) > 1), "a break's time_windows", "it gets the first"],
  ];
  return [
    ...gaps.flatMap(([isInRequest, key, instead]) => (isInRequest ? `Not honoured: ${key}; ${instead}.` : [])),
    ...unreadKeys(request).map((key) => `Not honoured: ${key}; it is not read.`),
  ];
}

function unreadKeys(request: VroomRequest): string[] {
  const { jobs, vehicles, matrices = {} } = request;
  const among = (prefix: string, items: object[], { shape }: z.ZodObject): string[] =>
    [...new Set(items.flatMap(Object.keys))].filter((key) => !Object.hasOwn(shape, key)).map((key) => prefix + key);
  return [
    ...among("", [request], requestSchema),
    ...among("jobs[].", jobs, jobSchema),
    ...among("vehicles[].", vehicles, vehicleSchema),
    ...among(
      "vehicles[].costs.",
      vehicles.map(({ costs }) => costs),
      costsSchema,
    ),
    ...among(
      "vehicles[].breaks[].",
      vehicles.flatMap(({ breaks }) => breaks),
      breakSchema,
    ),
    ...among("matrices.*.", Object.values(matrices), matricesSchema),
    ...(request.matrices && !matricesOf(request).durations ? ["matrices, which has no durations for the profile"] : []),
  ];
}

import type { Break, Crew } from "../../model/crew.js";
import { metresBetween } from "../../model/leg-seconds.js";
import type { Place } from "../../model/place.js";
import type { Problem } from "../../model/problem.js";
import type { Site } from "../../model/site.js";
import type { Travel } from "../../model/travel.js";
import type { OpeningWindow } from "../../model/window.js";
import { bindingLimits, fitsSomeVehicle, type LoadLimit } from "./load-limits.js";
import { matricesOf, type Cells, type Vehicle, type VroomRequest } from "./request.js";

/** Slower than any road, so that a vehicle with no hours of its own sets out in time for the first window. */
const CRAWL_METRES_PER_SECOND = 2;
/** A crew's capacity must be above 0. VROOM's amounts are whole, so none fits into this. */
const NO_ROOM = 1e-3;

/** A place with its row in the request's matrix. One with no row is wherever the route happens to begin. */
type Located = Place & { id: string; row?: number };

/**
 * Every job is a required site that surely holds its amount, and the quota is the sum of them. The run starts at
 * `originOf(request)`.
 */
export function problemOfRequest(request: VroomRequest): Problem {
  const { vehicles } = request;
  const origin = originOf(request);
  const limit = bindingLimits(request).at(0);
  const jobs = request.jobs.filter((job) => fitsSomeVehicle(job, request));
  const sites = jobs.map((job): Site & Located => ({
    ...located(String(job.id), job.location, job.location_index),
    name: job.description,
    required: true,
    demand: limit?.usedBy(job) ?? 0,
    stopSeconds: job.setup + job.service,
    open: job.time_windows && windowsFrom(origin, job.time_windows),
    skills: job.skills.length > 0 ? job.skills.map(String) : undefined,
  }));
  const needed = new Set(jobs.flatMap(({ skills }) => skills));
  const trips = vehicles.map((vehicle) => tripOf(request, vehicle));
  const crews = vehicles.map((vehicle, index): Crew => ({
    ...crewOf(vehicle, origin, limit),
    start: placeOf(trips[index].start),
    end: trips[index].end && placeOf(trips[index].end),
    skills: vehicle.skills.filter((skill) => needed.has(skill)).map(String),
  }));
  return {
    goal: { kind: "collect", quota: jobs.reduce((sum, job) => sum + (limit?.usedBy(job) ?? 0), 0) },
    depot: placeOf(trips[0].start),
    returnToDepot: false,
    travel: travelOf(request, [...sites, ...trips.flatMap(({ start, end }) => (end ? [start, end] : [start]))]),
    sites: sites.map(placeOf),
    crews,
  };
}

/** The time on the request's clock, which may be Unix time, at which the first vehicle sets out. */
export function originOf(request: VroomRequest): number {
  const { jobs, vehicles } = request;
  const windows = [...jobs, ...vehicles.flatMap(({ breaks }) => breaks)].flatMap((task) => task.time_windows ?? []);
  const opening = windows.reduce((first, [from]) => Math.min(first, from), Infinity);
  const starts = vehicles.map((vehicle) => {
    if (vehicle.time_window) return vehicle.time_window[0];
    return opening === Infinity ? Infinity : Math.floor(opening - longestFirstLeg(request, vehicle));
  });
  const first = Math.min(...starts);
  return first === Infinity ? 0 : Math.max(0, first);
}

function longestFirstLeg(request: VroomRequest, vehicle: Vehicle): number {
  const { start } = tripOf(request, vehicle);
  const { durations } = matricesOf(request);
  const legs = request.jobs.map(({ location: [lon, lat] = [0, 0], location_index: row = 0 }) => {
    if (durations) return start.row === undefined ? 0 : (durations[start.row][row] ?? 0);
    return metresBetween({ lat: start.lat ?? 0, lon: start.lon ?? 0 }, { lat, lon }) / CRAWL_METRES_PER_SECOND;
  });
  return Math.max(0, ...legs) / request.vehicles[0].speed_factor;
}

function crewOf(vehicle: Vehicle, origin: number, limit: LoadLimit | undefined): Crew {
  const { time_window: hours, costs } = vehicle;
  const room = limit?.roomIn(vehicle);
  const breaks = vehicle.breaks.flatMap(({ service: seconds, time_windows }): Break[] => {
    const window = time_windows?.[0] ?? (hours && ([hours[0], Math.max(hours[0], hours[1] - seconds)] as const));
    return windowsFrom(origin, window ? [window] : []).map((when) => ({ ...when, seconds }));
  });
  return {
    id: String(vehicle.id),
    ...(hours && { startSeconds: hours[0] - origin, shiftSeconds: hours[1] - hours[0] }),
    ...(costs.fixed > 0 && { callOutSeconds: (costs.fixed * 3600) / (costs.per_hour || 3600) }),
    ...(room !== undefined && { capacity: Math.max(NO_ROOM, room), unloadAt: [] }),
    ...(breaks.length > 0 && { breaks }),
  };
}

/** Without a matrix, nothing can stand for "anywhere", so a vehicle with no start sets out from its end. */
function tripOf(request: VroomRequest, vehicle: Vehicle): { start: Located; end?: Located } {
  const { id, start, start_index, end, end_index } = vehicle;
  const from = matricesOf(request).durations ? start : (start ?? end);
  return {
    start: located(`start ${id}`, from, start_index),
    end: (end ?? end_index) === undefined ? undefined : located(`end ${id}`, end, end_index),
  };
}

function travelOf(request: VroomRequest, places: Located[]): Travel {
  const { durations, distances } = matricesOf(request);
  const [{ speed_factor: speed }] = request.vehicles;
  if (!durations) return { kind: "straightLine" };
  const among = (cells: Cells, divisor: number): Cells =>
    places.map((from) =>
      places.map((to) => {
        // Nothing leads to "anywhere", or it would be a short cut.
        if (from.row === undefined || to.row === undefined) return from.row === undefined ? 0 : null;
        const cell = cells[from.row][to.row];
        return cell === null ? null : Math.round(cell / divisor);
      }),
    );
  const metres = distances && among(distances, 1);
  return { kind: "matrix", places: places.map(({ id }) => id), seconds: among(durations, speed), metres };
}

function located(id: string, location: [number, number] | undefined, row: number | undefined): Located {
  return { id, row, ...(location && { lon: location[0], lat: location[1] }) };
}

function placeOf<Given extends Located>(given: Given): Omit<Given, "row"> {
  const place = { ...given };
  delete place.row;
  return place;
}

function windowsFrom(origin: number, windows: (readonly [number, number])[]): OpeningWindow[] {
  return windows
    .filter(([, to]) => to >= origin)
    .map(([from, to]) => ({ fromSeconds: Math.max(0, from - origin), toSeconds: to - origin }));
}

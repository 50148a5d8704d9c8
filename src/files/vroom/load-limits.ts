import { amountsOf, type Job, type Vehicle, type VroomRequest } from "./request.js";

/** Something that jobs use up and a vehicle has only so much of: one of its capacities, or its number of tasks. */
export interface LoadLimit {
  name: string;
  usedBy(job: Job): number;
  roomIn(vehicle: Vehicle): number | undefined;
  /** Deliveries free room for pickups, which counting them together leaves unused. */
  isOverstated: boolean;
}

export function fitsSomeVehicle(job: Job, { vehicles }: VroomRequest): boolean {
  return vehicles.some(({ capacity }) =>
    capacity.every((room, dimension) => Object.values(amountsOf(job, dimension)).every((amount) => amount <= room)),
  );
}

/** The limits that some vehicle could run into, the tightest first. A crew has one capacity, so only that is planned for. */
export function bindingLimits(request: VroomRequest): LoadLimit[] {
  const { vehicles } = request;
  const jobs = request.jobs.filter((job) => fitsSomeVehicle(job, request));
  const capacities = vehicles[0].capacity.map((_, dimension): LoadLimit => {
    const any = (kind: "delivery" | "pickup"): boolean => jobs.some((job) => amountsOf(job, dimension)[kind] > 0);
    return {
      name: `capacity[${dimension}]`,
      usedBy: (job) => amountsOf(job, dimension).delivery + amountsOf(job, dimension).pickup,
      roomIn: ({ capacity }) => capacity[dimension],
      isOverstated: any("delivery") && any("pickup"),
    };
  });
  const tasks: LoadLimit = {
    name: "max_tasks",
    usedBy: () => 1,
    roomIn: (vehicle) => vehicle.max_tasks,
    isOverstated: false,
  };
  const pressureOn = (limit: LoadLimit): number => {
    const total = jobs.reduce((sum, job) => sum + limit.usedBy(job), 0);
    const rooms = vehicles.map((vehicle) => Math.min(total, limit.roomIn(vehicle) ?? total));
    return rooms.every((room) => room === total) ? 0 : total / rooms.reduce((sum, room) => sum + room);
  };
  return [...capacities, tasks]
    .filter((limit) => pressureOn(limit) > 0)
    .sort((a, b) => pressureOn(b) - pressureOn(a) || 0);
}

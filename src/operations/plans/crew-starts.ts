import { NEXT_DAY_WITHIN_SECONDS } from "../../model/opening-hours.js";
import type { Depot } from "../../store/depots/depot.js";
import type { PlanRequest } from "../../store/plans/plan-request.js";
import { addDays, instantOf, localDateOf } from "../local-time.js";

type Usual = Pick<Depot, "timeZone" | "startTime" | "crews">;
type Asked = Pick<PlanRequest, "startTime" | "crews">;

/** When a plan's clock starts: as asked, or else when its first crew leaves, or now if that has passed today. */
export function planStartOf(depot: Usual, request: Asked, date: string, now: Date): Date {
  if (request.startTime !== undefined) return instantOf(date, request.startTime, depot.timeZone);
  const first = Math.min(...departuresOf(depot, request, date));
  return first < now.getTime() && date === localDateOf(now, depot.timeZone) ? now : new Date(first);
}

/** For each crew, how long after `startsAt` the clock lets it leave. Undefined where the clock does not hold it back. */
export function clockStartsOf(depot: Usual, request: Asked, date: string, startsAt: Date): (number | undefined)[] {
  const { crews = depot.crews } = request;
  const departures = departuresOf(depot, request, date);
  const first = Math.min(...departures);
  return departures.map((departure, index) => {
    const waits = crews?.[index].startTime !== undefined || departure > first;
    return waits && departure > startsAt.getTime() ? (departure - startsAt.getTime()) / 1000 : undefined;
  });
}

/** In milliseconds since 1970. Beside a night shift that leaves at 22:00, a crew's 01:00 is on the next day. */
function departuresOf({ timeZone, ...depot }: Usual, request: Asked, date: string): number[] {
  const { startTime: usualTime = depot.startTime, crews = depot.crews } = request;
  const usual = instantOf(date, usualTime, timeZone).getTime();
  return (crews ?? [{ startTime: undefined }]).map(({ startTime = usualTime }) => {
    const own = instantOf(date, startTime, timeZone).getTime();
    return usual - own > 1000 * NEXT_DAY_WITHIN_SECONDS
      ? instantOf(addDays(date, 1), startTime, timeZone).getTime()
      : own;
  });
}

// One crew's day on a plane with a van, breaks, traffic and prices, on a clock that shares no code with the product.
import { nextStep } from "../../../src/rules/next-step.js";
import type { Finds } from "./days.js";

const EPSILON = 1e-6;

/** Drives second by second of progress: each period is used up in turn. */
export function arrivalOf({ traffic = [] }: any, from: any, to: any, leaving: number): number {
  let [now, left] = [leaving, Math.hypot(from.x - to.x, from.y - to.y)];
  while (left > 0) {
    const factor = traffic.findLast(({ fromSeconds }) => fromSeconds <= now)?.speedFactor ?? 1;
    const until = traffic.find(({ fromSeconds }) => fromSeconds > now)?.fromSeconds ?? Infinity;
    if (left / factor <= until - now) return now + left / factor;
    [now, left] = [until, left - (until - now) * factor];
  }
  return now;
}

export class Van {
  at: any;
  clock: number;
  load: number;
  taken = 0;
  unloadings = 0;
  breaks: any[];
  readonly faults: string[] = [];
  readonly crew: any;

  constructor(readonly problem: any) {
    this.crew = {
      capacity: Infinity,
      startSeconds: 0,
      unloadSeconds: 0,
      shiftSeconds: Infinity,
      ...problem.crews?.[0],
    };
    [this.at, this.clock, this.load] = [problem.depot, this.crew.startSeconds, this.crew.load ?? 0];
    this.breaks = [...(this.crew.breaks ?? [])];
  }

  get room() {
    return this.crew.capacity - this.load;
  }

  /** When a stay at a place would be over, if the crew left now. */
  endAt(place: any, seconds: number) {
    const arrival = arrivalOf(this.problem, this.at, place, this.clock);
    const window = (place.open ?? [{ fromSeconds: 0, toSeconds: Infinity }]).find(
      ({ toSeconds }) => arrival <= toSeconds + EPSILON,
    );
    return window ? Math.max(arrival, window.fromSeconds) + seconds : Infinity;
  }

  go(place: any, seconds: number) {
    [this.clock, this.at] = [this.endAt(place, seconds), place];
    if (this.clock === Infinity) this.faults.push(`${place.id} has closed`);
    if (this.clock > this.breaks[0]?.toSeconds + EPSILON) this.faults.push("a break is missed");
  }

  rest() {
    const { fromSeconds, seconds } = this.breaks.shift();
    this.clock = Math.max(this.clock, fromSeconds) + seconds;
  }

  /** Returns the seconds of the day. */
  finish() {
    this.go(this.problem.depot, 0);
    const seconds = this.clock - this.crew.startSeconds;
    if (seconds > this.crew.shiftSeconds + EPSILON) this.faults.push("the shift is overrun");
    return seconds;
  }
}

/** Does what `nextStep` says. The objective is the seconds, with the prices of what is left and of the call-out. */
export function driveVan(problem: any, plan: any, finds: Finds) {
  const van = new Van(problem);
  const { goal, sites, depot } = problem;
  const [stock, done, reports, steps] = [new Map(finds), new Set<string>(), [] as any[], [] as string[]];
  for (let step; (step = nextStep({ problem, plan, reports })).action !== "finish";) {
    const { action, siteId } = step;
    const say = (kind, more = {}) => reports.push({ id: `${reports.length}`, siteId, kind, ...more });
    const [site, found] = [sites.find(({ id }) => id === siteId), stock.get(siteId)];
    steps.push(`${action} ${siteId}`);
    if (action === "break") {
      van.rest();
      say("break");
    } else if (action === "unload") {
      van.go(van.crew.unloadAt?.find(({ id }) => id === siteId) ?? depot, van.crew.unloadSeconds);
      [van.load, van.unloadings] = [0, van.unloadings + 1];
      say("unloaded");
    } else if (action === "serve") {
      van.go({ ...van.at, open: undefined }, found!);
      van.taken++;
      done.add(siteId);
      say("served", { value: found });
    } else {
      van.go(site, site.stopSeconds ?? 0);
      if (found === null || goal.kind !== "collect") {
        say(found === null ? "unavailable" : "visited", found === null ? {} : { value: found });
        continue;
      }
      if (van.room <= 0 && !site.required) van.faults.push(`a full van is sent to ${siteId}`);
      const value = Math.min(found!, van.room);
      [van.load, van.taken] = [van.load + value, van.taken + value];
      stock.set(siteId, found! - value);
      if (value === found) done.add(siteId);
      say("visited", { value, ...(value < found! && { atLeast: true }) });
    }
  }
  if (steps.findLast((step) => !step.startsWith("break"))?.startsWith("unload"))
    van.faults.push("the day ends by unloading");
  const seconds = van.finish();
  const left = sites.filter(({ id }) => !done.has(id));
  const priceOf = ({ id, skipSeconds = 0, mustBeDone }) => skipSeconds + (mustBeDone ? finds.get(id)! : 0);
  const price = left.reduce((sum, site) => sum + priceOf(site), steps.length > 0 ? (van.crew.callOutSeconds ?? 0) : 0);
  const shortfall = Math.max(0, goal.quota - van.taken);
  return {
    seconds,
    price,
    shortfall,
    unloadings: van.unloadings,
    left: left.map(({ id }) => id),
    steps,
    faults: van.faults,
  };
}

import type { SiteFacts } from "../horizon/situation.js";
import { dayOf } from "../learning/calendar.js";
import type { Draft } from "../learning/learned-problem.js";
import type { Observation } from "../model/observation.js";
import type { Report } from "../model/report.js";
import type { World } from "./world.js";

export type Find = Pick<Report, "siteId" | "kind" | "value" | "atLeast">;

/** The true state of a world's sites as the days go, and what crews have reported of it. */
export class Ground {
  readonly observations: Observation[];
  readonly done = new Set<string>();
  readonly jobsSeen = new Map<string, SiteFacts["jobSeen"]>();
  private readonly held = new Map<string, number>();
  private readonly emptied = new Map<string, number>();

  constructor(private readonly world: World) {
    this.observations = [];
    for (const observation of world.history) this.observe(observation);
  }

  /** Lets the night pass. A contract with no emptying on record counts from the first day. */
  dawn({ sites, goal }: Draft, ahead: number): { lost: number; late: number } {
    const { firstDate, fillsUp, draw, capacityOf } = this.world;
    const yesterday = dayOf(firstDate) + ahead - 1;
    let [lost, late] = [0, 0];
    for (const { id, dueBy, visitEveryDays = Infinity } of sites.filter(({ id }) => !this.done.has(id))) {
      const came = (fillsUp ? (this.held.get(id) ?? 0) : 0) + draw(id, ahead);
      const fits = Math.min(came, capacityOf?.(id) ?? Infinity);
      this.held.set(id, fits);
      // What was lost before the first morning is no policy's doing.
      if (ahead > 0) lost += came - fits;
      const due =
        goal.kind === "collect" ? (this.emptied.get(id) ?? dayOf(firstDate)) + visitEveryDays : dueBy && dayOf(dueBy);
      if (due === yesterday) late++;
    }
    return { lost, late };
  }

  findAt(siteId: string, ahead: number): number | null {
    return this.world.isShut?.(siteId, ahead) ? null : (this.held.get(siteId) ?? 0);
  }

  record({ goal }: Draft, date: string, finds: Find[]): { achieved: number; jobSeconds: number } {
    let [achieved, jobSeconds] = [0, 0];
    for (const { siteId, kind, value = 0, atLeast = false } of finds) {
      if (kind === "unavailable") this.observe({ siteId, date, unavailable: true });
      if (kind === "served") {
        this.done.add(siteId);
        [achieved, jobSeconds] = [achieved + 1, jobSeconds + value];
      }
      if (kind !== "visited") continue;
      this.observe({ siteId, date, value, atLeast });
      if (goal.kind === "complete") this.jobsSeen.set(siteId, { date, seconds: value });
      else {
        this.held.set(siteId, Math.max(0, (this.held.get(siteId) ?? 0) - value));
        achieved += value;
      }
    }
    return { achieved, jobSeconds };
  }

  private observe(observation: Observation): void {
    const { siteId, date, atLeast, unavailable, reading } = observation;
    this.observations.push(observation);
    if (atLeast || unavailable || reading) return;
    this.emptied.set(siteId, Math.max(dayOf(date), this.emptied.get(siteId) ?? -Infinity));
  }
}

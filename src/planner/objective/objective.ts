import { JobRule } from "../forecast/job-rule.js";
import type { Order } from "../instance.js";
import type { Orders, Setting } from "../setting.js";
import { timelineOf, type Timeline } from "../timeline.js";
import { timetablesOf, type Timetable } from "../timetable.js";
import { DemandGrid } from "./demand-grid.js";

/** Jobs make the clock random. Where the clock matters, to a deadline or between crews, no recursion is exact. */
export function hasExactObjective({ rule, timed, sharedQuota }: Setting): boolean {
  return rule === "collect" || (rule === "onTheSpot" && !timed && !sharedQuota);
}

interface Part {
  price: number;
  cost: number;
  requiredVisits: number;
}

/** What the search minimises: expected seconds under the rules, and a price on the expected shortfall. */
export class Objective {
  /** Effort spent so far, in the budget's steps. */
  work = 0;
  private readonly timetables: Timetable[];
  private readonly grids: DemandGrid[];
  private readonly jobRule: JobRule;
  /** For each quota, what its timetables cost. A move leaves most of them as they are. */
  private readonly last: Part[] = [];

  /** `typical` are sites like those that tours will hold. `clockSeconds` is how long each visit is taken to last. */
  constructor(
    private readonly setting: Setting,
    typical: Order,
    clockSeconds: Float64Array,
  ) {
    const { outcomes, dayLevel, quotas, rule } = setting;
    this.timetables = timetablesOf(setting, [], clockSeconds);
    this.grids =
      rule === "collect" ? quotas.map(({ amount }) => new DemandGrid(outcomes, amount, dayLevel, typical)) : [];
    this.jobRule = new JobRule(setting);
  }

  costOf(orders: Orders, price = this.setting.shortfallPrice): number {
    const { setting, timetables } = this;
    let cost = 0;
    let missing = setting.required.length;
    setting.quotas.forEach((quota, index) => {
      const isAsBefore =
        price === this.last[index]?.price && quota.crews.every((crew) => timetables[crew].holds(orders[crew]));
      if (!isAsBefore) {
        for (const crew of quota.crews) timetables[crew].fill(orders[crew]);
        this.last[index] = this.partOf(index, price);
      }
      cost += this.last[index].cost;
      missing -= this.last[index].requiredVisits;
    });
    return cost + missing * setting.forbiddenSeconds;
  }

  private partOf(quota: number, price: number): Part {
    const { rule, quotas, sites, required } = this.setting;
    const timeline = timelineOf(quotas[quota], this.timetables);
    this.work += 1000 + 60 * timeline.visits.length;
    return {
      price,
      cost: rule === "collect" ? this.collect(timeline, this.grids[quota], price) : this.jobs(timeline, price),
      requiredVisits: required.length > 0 ? timeline.visits.filter(({ site }) => sites[site].required).length : 0,
    };
  }

  private collect({ fixedSeconds, visits }: Timeline, grid: DemandGrid, price: number): number {
    const workBefore = grid.work;
    grid.reset();
    const chanceShort = [grid.chanceShort()];
    let seconds = fixedSeconds;
    for (const { site, known, addedSeconds } of visits) {
      seconds += addedSeconds * chanceShort[known];
      grid.add(site);
      chanceShort.push(grid.chanceShort());
    }
    this.work += 1.5 * (grid.work - workBefore);
    return seconds + price * grid.expectedShortfall();
  }

  private jobs(timeline: Timeline, price: number): number {
    this.work += 8 * timeline.visits.length * timeline.quota;
    return this.jobRule.cost(timeline, price);
  }
}

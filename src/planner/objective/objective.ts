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

/** What the search minimises: expected seconds under the rules, and a price on the expected shortfall. */
export class Objective {
  /** Effort spent so far, in the budget's steps. */
  work = 0;
  private readonly timetables: Timetable[];
  private readonly grids: DemandGrid[];
  private readonly jobRule: JobRule;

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
    timetables.forEach((timetable, crew) => timetable.fill(orders[crew]));
    let cost = 0;
    let missing = setting.required.length;
    setting.quotas.forEach((quota, index) => {
      const timeline = timelineOf(quota, timetables);
      if (missing > 0) missing -= timeline.visits.filter(({ site }) => setting.sites[site].required).length;
      this.work += 1000 + 60 * timeline.visits.length;
      cost +=
        setting.rule === "collect" ? this.collect(timeline, this.grids[index], price) : this.jobs(timeline, price);
    });
    return cost + missing * setting.forbiddenSeconds;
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

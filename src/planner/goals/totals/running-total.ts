import type { Outcomes } from "../../../model/outcomes.js";
import { enoughFor } from "../../../model/quota.js";
import { coarsen } from "./coarsen.js";

const OUTCOMES_PER_SITE = 64;
/** A total with less chance than this is dropped. It is far below the 1e-6 at which a tour may end. */
const FAINT = 1e-18;

/**
 * The distribution of what has been collected so far, on the days that may still be short. It lists every total that
 * can occur. Only where there are more than `resolution` do the closest ones merge, each group at its mean, so the
 * cost does not depend on the size of the quota or on its unit.
 */
export class RunningTotal {
  private constructor(
    private readonly quota: number,
    private readonly dayLevel: Outcomes,
    /** Scratch space, all zeros between calls, which the totals along one tour share. */
    private readonly groups: { chance: Float64Array; moment: Float64Array },
    private readonly totals: number[],
    private readonly chances: number[],
  ) {}

  static empty(quota: number, dayLevel: Outcomes, resolution = 4096): RunningTotal {
    const groups = { chance: new Float64Array(resolution), moment: new Float64Array(resolution) };
    return new RunningTotal(quota, dayLevel, groups, [0], [1]);
  }

  plus(demand: Outcomes): RunningTotal {
    const { totals, chances, groups } = this;
    if (totals.length === 0) return this;
    const weakestDay = this.dayLevel.values.find((level) => level > 0) ?? 1;
    const { values, probabilities } = coarsen(demand, OUTCOMES_PER_SITE, this.quota / weakestDay);
    const enough = enoughFor(this.quota) / weakestDay;
    const lowest = totals[0] + values[0];
    const highest = Math.min(enough, totals[totals.length - 1] + values[values.length - 1]);
    const groupsPerUnit = highest > lowest ? (groups.chance.length - 1) / (highest - lowest) : 0;
    const [groupChance, groupMoment] = [groups.chance, groups.moment];
    for (let outcome = 0; outcome < values.length; outcome++) {
      for (let index = 0; index < totals.length && totals[index] + values[outcome] < enough; index++) {
        const total = totals[index] + values[outcome];
        const chance = chances[index] * probabilities[outcome];
        const group = ((total - lowest) * groupsPerUnit + 0.37) | 0; // Whole totals never sit on a group's edge.
        groupChance[group] += chance;
        groupMoment[group] += chance * (total - lowest);
      }
    }
    const next = new RunningTotal(this.quota, this.dayLevel, groups, [], []);
    const groupCount = highest > lowest ? groupChance.length : 1;
    for (let group = 0; group < groupCount; group++) {
      if (groupChance[group] <= FAINT) continue;
      next.totals.push(lowest + groupMoment[group] / groupChance[group]);
      next.chances.push(groupChance[group]);
    }
    groupChance.fill(0, 0, groupCount);
    groupMoment.fill(0, 0, groupCount);
    return next;
  }

  get chanceShort(): number {
    return Math.min(
      1,
      this.meanWhenShort(() => 1),
    );
  }

  get expectedShortfall(): number {
    return this.meanWhenShort((collected) => this.quota - collected);
  }

  private meanWhenShort(valueOf: (collected: number) => number): number {
    const { totals, chances, dayLevel } = this;
    const enough = enoughFor(this.quota);
    let mean = 0;
    dayLevel.values.forEach((level, day) => {
      let onThisDay = level === 0 && enough > 0 ? valueOf(0) : 0;
      for (let index = 0; level > 0 && index < totals.length && level * totals[index] < enough; index++) {
        onThisDay += chances[index] * valueOf(level * totals[index]);
      }
      mean += dayLevel.probabilities[day] * onThisDay;
    });
    return mean;
  }
}

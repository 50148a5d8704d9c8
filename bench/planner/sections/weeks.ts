// It plans hundreds of days, so it runs the built package: under tsx the planner takes several times as long.
import { situationFrom } from "../../../dist/src/horizon/situation-from.js";
import { learn } from "../../../dist/src/learning/learn.js";
import { plan } from "../../../dist/src/planner/plan.js";
import { totalsOf, type Totals } from "../../../dist/src/weeks/compare-weeks.js";
import { playWeeks } from "../../../dist/src/weeks/play-weeks.js";
import { byFixedRounds, byPrices, byRuleOfThumb, type Policy } from "../../../dist/src/weeks/policies.js";
import { workBy } from "../../../dist/src/weeks/work.js";
import type { World } from "../../../dist/src/weeks/world.js";
import { printHead, printRow } from "../table.js";
import { calls, containers, racks } from "../worlds.js";

/** Left out of the figures, while each method undoes what the history left. */
const WARM_UP_WEEKS = 2;

interface Season {
  name: string;
  world: World;
  weeks: number;
}

export function weeksSection(seed: number): void {
  const seasons: Season[] = [
    { name: "80 containers, one van", world: containers({ seed, sites: 80, crews: 1, km: 14 }), weeks: 12 },
    { name: "26 calls a week, one crew", world: calls({ seed, sites: 26, crews: 1, km: 14 }), weeks: 12 },
    { name: "80 bike racks, one crew", world: racks({ seed, sites: 80, crews: 1, km: 4 }), weeks: 12 },
    { name: "500 containers, three vans", world: containers({ seed, sites: 500, crews: 3, km: 7 }), weeks: 6 },
  ];
  const note =
    "Each night is planned at the quick effort from the crews' own reports. The cost is the crews' time off the jobs, with " +
    "overflow at its price, for each unit or job. After it come the share that overflowed and the dates that were missed.";
  printHead("Weeks on end", note, ["world", "weeks", "quotaroute", "rule of thumb", "fixed rounds"]);
  for (const { name, world, weeks } of seasons) {
    const totalsBy = (policy: Policy): Totals =>
      totalsOf(playWeeks(world, weeks, workBy(policy, { effort: "quick", seed })).slice(7 * WARM_UP_WEEKS));
    const all = [byPrices(), byRuleOfThumb(), byFixedRounds()].map(totalsBy);
    const { overflowSecondsPerUnit = 0 } = world.terms;
    const costOf = ({ seconds, jobSeconds, lost, achieved }: Totals): number =>
      (seconds - jobSeconds + overflowSecondsPerUnit * lost) / achieved;
    const cellOf = (totals: Totals): string => {
      const lost = world.fillsUp ? `, ${((100 * totals.lost) / (totals.lost + totals.achieved)).toFixed(1)}%` : "";
      return `${(costOf(totals) / costOf(all[1])).toFixed(2)}${lost}, ${totals.late} late`;
    };
    printRow([name, `${weeks}`, ...all.map(cellOf)]);
  }
}

export function nightSection(seed: number): void {
  const world = containers({ seed, sites: 2000, crews: 12, km: 12 });
  const { firstDate: date, history: observations, terms } = world;
  const draft = world.draftOn(date);
  function timed<Result>(work: () => Result): [Result, string] {
    const began = performance.now();
    return [work(), `${((performance.now() - began) / 1000).toFixed(1)} s`];
  }
  const [learned, learning] = timed(() =>
    learn({ sites: draft.sites, observations, measure: "demand", date, fillsUp: true }),
  );
  const [problem, pricing] = timed(() => byPrices()(situationFrom(draft, learned, date, terms)));
  const [, planning] = timed(() => plan(problem, { seed }));
  printHead("One night", "At the normal effort, in this process.", ["depot", "learning", "pricing", "planning"]);
  printRow(["2,000 containers, twelve vans", learning, pricing, planning]);
}

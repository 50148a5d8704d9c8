import { isLess, rankedBy } from "../ranking.js";
import type { Orders } from "../setting.js";
import { isCertain } from "../sketch/appraisal.js";
import { WaveFitter } from "../sketch/waves/wave-fitter.js";
import { anneal, type Search } from "./anneal.js";
import type { Budget } from "./budget.js";
import { Judge, type Entry } from "./judge.js";
import { polish } from "./polish.js";
import { districtStarts, greedyStart, paperStarts } from "./starts.js";
import type { Cooling } from "./thermostat.js";

/** A start is shaken hard enough to forget its greedy order, and a survivor less. */
const FIRST_COOLING: Cooling = { from: 0.7, to: 0.02 };
const LATER_COOLING: Cooling = { from: 0.35, to: 0.02 };
/**
 * The polish mends what the sketch gets wrong, which with waves is little. With several crews, far more is to be had
 * from their districts.
 */
const POLISH = {
  waves: { share: 0.08, finalists: 2 },
  alone: { share: 0.6, finalists: 6 },
  together: { share: 0.15, finalists: 1 },
  none: { share: 0, finalists: 1 },
};
const SCOUTING_SHARE = 0.1;
const PAPER_SHARE = 0.2;
/** A start is worth making if the race has `steps` for it, times its stops to the power of 1.3. */
const STARTS = {
  waves: { steps: 1e5, most: 96 },
  alone: { steps: 2e5, most: 48 },
  together: { steps: 1.5e6, most: 48 },
};

/**
 * Successive halving. Many starts, aimed at different districts, each get a short annealing run. The better half get
 * another, twice as long, and so on. The last few are polished on the objective itself.
 */
export function race(search: Search, givenStarts: readonly Orders[], budget: Budget): Orders {
  const { setting } = search;
  const greedy = greedyStart(search);
  const judge = new Judge(search, greedy);
  const fitter = WaveFitter.of(setting, greedy);
  const waves = fitter && { fitter, price: judge.price };
  const kind = waves ? "waves" : setting.shifts.length === 1 ? "alone" : "together";
  const stepsPerStart = STARTS[kind].steps * Math.max(5, greedy.flat().length) ** 1.3;
  const needsPolish = !isCertain(setting) && judge.isExact;
  const { share: polishShare, finalists } = POLISH[needsPolish ? kind : "none"];
  const sketching = budget.portion(1 - polishShare);

  const size = Math.round(Math.min(STARTS[kind].most, Math.max(2, sketching.steps / stepsPerStart)));
  const fixed = [greedy, ...givenStarts, ...paperStarts(setting, PAPER_SHARE * budget.steps)];
  let field = [
    ...fixed.map((orders) => judge.entry(orders, sketching)),
    ...scouted(search, judge, size, sketching.portion(SCOUTING_SHARE)),
  ];

  const rounds = Math.max(2, Math.ceil(Math.log2(field.length / finalists)) + 1);
  for (let round = 0; round < rounds; round++) {
    field = improveAll(field, judge, sketching.portion(1 / (rounds - round)), (orders, share) =>
      // The rough sketch is the quicker at making a tour of a start.
      round === 0 ? anneal(search, orders, FIRST_COOLING, share) : anneal(search, orders, LATER_COOLING, share, waves),
    );
    field = field.slice(0, Math.max(finalists, Math.ceil(field.length / 2)));
  }
  if (!needsPolish) return field[0].orders;

  for (let left = 1 + Math.ceil(Math.log2(field.length)); left > 0; left--) {
    field = improveAll(field, judge, budget.portion(1 / left), (orders, share) =>
      polish(search, judge.objective, orders, share),
    );
    field = field.slice(0, Math.ceil(field.length / 2));
  }
  return field[0].orders;
}

/** The best `size` of a few times as many greedy tours into random districts. */
function scouted(search: Search, judge: Judge, size: number, budget: Budget): Entry[] {
  const nextStart = districtStarts(search, judge.appraisal);
  const entries: Entry[] = [];
  while (entries.length < 3 * size && budget.used < 1) entries.push(judge.entry(nextStart(), budget));
  return ranked(entries).slice(0, size);
}

/** Gives each entry an equal share of the budget, and keeps it as it was if that does not help. */
function improveAll(
  field: Entry[],
  judge: Judge,
  budget: Budget,
  improve: (orders: Orders, share: Budget) => Orders,
): Entry[] {
  const improved = field.map((entry, index) => {
    if (budget.used === 1) return entry;
    const tried = judge.entry(improve(entry.orders, budget.portion(1 / (field.length - index))), budget);
    return isLess(tried.cost, entry.cost) ? tried : entry;
  });
  return ranked(improved);
}

/** Cheapest first, and without twins, which would only crowd out other districts. */
function ranked(entries: Entry[]): Entry[] {
  return rankedBy(entries, ({ cost }) => cost).filter(
    (entry, index, all) => index === 0 || isLess(all[index - 1].cost, entry.cost),
  );
}

import { Stock } from "../horizon/stock.js";
import { dayOf } from "../learning/calendar.js";
import { fillingDays } from "../learning/fill/filling-days.js";
import { learn } from "../learning/learn.js";
import { learnedProblem, measureOf } from "../learning/learned-problem.js";
import type { Fill } from "../learning/learned.js";
import { outcomesOf, quantileOf } from "../model/outcomes.js";
import { seededRandom, type Random } from "../model/random.js";
import type { World } from "./world.js";

type Depot = Omit<World, "draw" | "isShut" | "capacityOf">;

/** A depot's coming `days`, drawn from what its history teaches. Its sites stay as they are, and no new job comes in. */
export function learnedWorld(depot: Depot, days: number, seed: number): World {
  const { firstDate, fillsUp } = depot;
  const history = depot.history.filter(({ date }) => date < firstDate);
  const draft = depot.draftOn(firstDate);
  const measure = measureOf(draft.goal);
  const learned = learn({ sites: draft.sites, observations: history, measure, date: firstDate, fillsUp });
  const fills = new Map(learned.sites.map(({ siteId, fill }) => [siteId, fill]));
  const random = seededRandom(seed);
  const levels = Array.from({ length: days }, () => quantileOf(outcomesOf(learned.dayLevel ?? 1), random()));
  const weekend = learned.strengths?.weekendFill;

  const truths = new Map(
    learnedProblem(draft, learned).sites.map(({ id, chanceUnavailable = 0, ...site }) => {
      const [outcomes, fill] = [outcomesOf(site[measure] ?? 0), fills.get(id)];
      const jobSeconds = quantileOf(outcomes, random());
      const draws = levels.map((level, ahead) => {
        const day = dayOf(firstDate) + ahead;
        if (measure === "serviceSeconds") return jobSeconds;
        if (!fill) return level * quantileOf(outcomes, random());
        return ahead > 0
          ? overnight(fill, fillingDays(day - 1, day, weekend), random)
          : new Stock(fill, weekend).on(day).held;
      });
      return [id, { draws, shut: levels.map(() => random() < chanceUnavailable) }];
    }),
  );
  return {
    ...depot,
    history,
    draw: (id, ahead) => truths.get(id)?.draws[ahead] ?? 0,
    isShut: (id, ahead) => truths.get(id)?.shut[ahead] ?? false,
    capacityOf: (id) => fills.get(id)?.capacity ?? Infinity,
  };
}

/** Log-normal, with the site's mean and variance. */
function overnight({ perDay, variancePerDay }: Fill, days: number, random: Random): number {
  if (perDay === 0) return 0;
  const sigma = Math.sqrt(Math.log1p(variancePerDay / (days * perDay ** 2)));
  const normal = Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  return perDay * days * Math.exp(sigma * normal - sigma ** 2 / 2);
}

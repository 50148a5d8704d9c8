import type { Crew } from "../../model/crew.js";
import { tipIdsOf, tipsOf } from "../../model/crews.js";
import type { Tour } from "../../model/plan.js";
import type { Problem } from "../../model/problem.js";
import { amount, duration, stopwatch } from "./figures.js";
import { printable } from "./table.js";

/** What a crew must know beside its stops: when it leaves, when it rests, and when it unloads. Often nothing. */
export function crewBlocks(problem: Problem, crew: Crew, tour: Tour): string[] {
  const lines = [
    ...(crew.startSeconds ? [`It leaves at ${stopwatch(crew.startSeconds)}.`] : []),
    ...(tour.breaks ?? []).map(({ afterSiteId, beginSeconds, seconds }) => {
      const where = afterSiteId === undefined ? "before the first stop" : `after ${afterSiteId}`;
      return `A break of ${duration(seconds)} usually begins at ${stopwatch(beginSeconds)}, ${where}.`;
    }),
    ...vanLines(problem, crew, tour),
  ];
  return lines.length > 0 ? [lines.map(printable).join("\n")] : [];
}

function vanLines(problem: Problem, crew: Crew, { stops }: Tour): string[] {
  if (crew.capacity === undefined) return [];
  const holds = `The van holds ${amount(crew.capacity)}.`;
  const ids = tipIdsOf(problem, crew);
  const tips = tipsOf(problem, crew).map(({ name }, index) => name ?? ids[index]);
  if (tips.length === 0) return [`${holds} The day ends when it is full.`];
  const returns = stops.filter(({ returnForRest }) => returnForRest).map(({ siteId }) => siteId);
  const where = returns.length === stops.length ? "any stop" : returns.join(", ");
  return [
    `${holds} Unload at ${tips.join(" or ")} when it is full, and before a stop if the room left is under "unload below".`,
    ...(returns.length > 0 ? [`If it fills up at ${where}, come back for the rest.`] : []),
  ];
}

import { crewsOf, pinsOf, UNNAMED_DEPOT } from "../../model/crews.js";
import type { Plan } from "../../model/plan.js";
import type { Problem } from "../../model/problem.js";

/** A plan's tours while they are being changed by hand. */
export interface Arrangement {
  /** Each crew's sites in their order, by the crew's id. */
  orders: Map<string, string[]>;
  pinned: Set<string>;
  dropped: Set<string>;
  /** The stops that the plan hardly ever reached. One that is put among them would be as good as dropped. */
  unlikely: Set<string>;
}

const LIKELY_CHANCE = 0.5;

export function arrangementOf(problem: Problem, { tours }: Plan, dropped: readonly string[]): Arrangement {
  const unlikely = tours.flatMap(({ stops }) => stops.filter(({ chanceOfVisit }) => chanceOfVisit < LIKELY_CHANCE));
  return {
    orders: new Map(tours.map(({ crewId, stops }) => [crewId, stops.map(({ siteId }) => siteId)])),
    pinned: new Set(crewsOf(problem).flatMap(pinsOf)),
    dropped: new Set(dropped),
    unlikely: new Set(unlikely.map(({ siteId }) => siteId)),
  };
}

/**
 * The problem that says it all, with no dropped site in it. Pins at the head of a tour keep their places, and the others
 * their crew and their order. With `replan` they are all that is given, and else the whole tours are.
 */
export function arrangedProblem(problem: Problem, { orders, pinned, dropped }: Arrangement, replan: boolean): Problem {
  const unlessEmpty = (ids: string[]): string[] | undefined => (ids.length > 0 ? ids : undefined);
  const crews = crewsOf(problem).map((crew) => {
    const order = orders.get(crew.id) ?? [];
    const head = order.slice(
      0,
      [...order, undefined].findIndex((id) => id === undefined || !pinned.has(id)),
    );
    return {
      ...crew,
      firstStops: unlessEmpty(head),
      pinnedStops: unlessEmpty(order.slice(head.length).filter((id) => pinned.has(id))),
      stops: replan ? undefined : order,
    };
  });
  return { ...withRowsNamed(problem), crews, sites: problem.sites.filter(({ id }) => !dropped.has(id)) };
}

/** A matrix whose rows go by the order of the sites would not outlast the loss of one. */
function withRowsNamed(problem: Problem): Problem {
  const { travel, depot, sites } = problem;
  if (travel.kind !== "matrix" || travel.places) return problem;
  const ids = sites.map(({ id }) => id);
  let id = depot.id ?? UNNAMED_DEPOT;
  for (let count = 1; ids.includes(id); count++) id = `${UNNAMED_DEPOT} ${count}`;
  return { ...problem, depot: { ...depot, id }, travel: { ...travel, places: [id, ...ids] } };
}

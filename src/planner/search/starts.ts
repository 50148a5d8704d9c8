import { faceValue, jobsApart, type Appraisal } from "../appraisal.js";
import { extendGreedily } from "../construction/greedy.js";
import { withPaying, withRequired } from "../construction/insertion.js";
import { goalOf } from "../goals/goal-of.js";
import type { Instance, Route, Routes } from "../instance.js";
import { PRACTICAL_CONSTANTS } from "../paper/constants.js";
import { paperTour } from "../paper/paper-tour.js";
import { rankedBy, shuffled } from "../ranking.js";
import type { Search } from "./anneal.js";

/** Above this many sites, a greedy tour looks at a stop's neighbours before it looks at all. */
const MANY_SITES = 1500;
const PAPER_SITES = 80;
/** The paper's construction takes about this many steps, times its sites squared. */
const PAPER_STEPS = 8000;

/** Continues the tours greedily until they are well past their quotas. */
export function extended(
  { instance, neighbours }: Search,
  appraisal: Appraisal,
  start: Routes,
  crews?: readonly number[],
): Routes {
  const goal = goalOf(instance);
  return extendGreedily(instance, appraisal, start, {
    enough: ({ amount }) => goal.startShare * goal.ampleWorth(amount),
    crews,
    shortlist: instance.candidates.length > MANY_SITES ? (place) => neighbours.of(place) : undefined,
  });
}

/** The required sites, inserted in the given order. */
export function skeletonOf(instance: Instance, required?: Route): Routes {
  return withRequired(instance, [], { ...jobsApart(instance), loadShare: 1 }, required);
}

/** The plain greedy routes. They are built again if they change what the sites are worth. */
export function greedyStart(search: Search, skeleton = skeletonOf(search.instance)): Routes {
  const { instance } = search;
  const built = (appraisal: Appraisal): Routes =>
    extended(search, appraisal, withPaying(instance, skeleton, appraisal, 1.5));
  const first = built(faceValue(instance));
  const appraisal = goalOf(instance).appraise(first);
  return appraisal.worth === instance.meanYield ? first : built(appraisal);
}

/** Where prices hardly pay, the best routes may have next to none of the stops that optimism puts in the other starts. */
export function sparseStarts(search: Search, skeleton: Routes): Routes[] {
  return search.instance.hasPrices ? [extended(search, faceValue(search.instance), skeleton)] : [];
}

/**
 * Sends each crew to a district drawn at random, near ones more often, and goes on greedily from there. Where
 * most sites are required, starts differ by the order in which those are inserted.
 */
export function districtStarts(search: Search, appraisal: Appraisal, skeleton: Routes): () => Routes {
  const { instance, random } = search;
  const { vehicles, candidates, legSeconds, sharedQuota } = instance;
  const optional = candidates.filter((site) => !instance.isRequired[site]);
  const byDistance = vehicles.map(({ start }) => rankedBy(optional, (site) => legSeconds(start, site)));
  return () => {
    const taken = new Set<number>();
    // With a shared quota, some starts leave some crews at home.
    const shareOut = sharedQuota ? 1.5 * random() : 1;
    const first = Math.floor(random() * vehicles.length);
    const base =
      optional.length < instance.required.length ? skeletonOf(instance, shuffled(instance.required, random)) : skeleton;
    const routes = base.map((route, crew) => {
      const site = byDistance[crew].at(Math.floor(random() ** 2 * optional.length));
      if (site === undefined || taken.has(site) || (crew !== first && random() >= shareOut)) return route;
      taken.add(site);
      return [...route, site];
    });
    const out = [...vehicles.keys()].filter((crew) => !sharedQuota || routes[crew].length > 0);
    return extended(
      search,
      appraisal,
      withPaying(instance, routes, appraisal, instance.hasPrices ? 1 + 3 * random() ** 2 : 1),
      out,
    );
  };
}

/** The paper's construction with practical constants, on the sites nearest to a single crew, if `steps` suffice. */
export function paperStarts(instance: Instance, steps: number): Routes[] {
  const { candidates } = instance;
  if (
    instance.vehicles.length > 1 ||
    instance.vehicles[0].quota === 0 ||
    PAPER_STEPS * Math.min(PAPER_SITES, candidates.length) ** 2 > steps
  )
    return [];
  const [vehicle] = instance.vehicles;
  const nearest = rankedBy(candidates, (site) => instance.legSeconds(vehicle.start, site)).slice(0, PAPER_SITES);
  return [withRequired(instance, [paperTour(instance, vehicle, nearest, { constants: PRACTICAL_CONSTANTS }).order])];
}

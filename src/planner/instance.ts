import type { Network } from "../driving/network.js";
import { vehiclesOf, type Vehicle } from "../driving/vehicle.js";
import { crewsOf, pinsOf } from "../model/crews.js";
import type { Distribution } from "../model/distribution.js";
import { meanOf, outcomesOf, type Outcomes } from "../model/outcomes.js";
import type { Problem } from "../model/problem.js";
import type { Site } from "../model/site.js";
import { penaltiesOf, type Penalties } from "./penalties.js";
import { reachableBy } from "./reachable.js";

/** Places to visit in turn: sites, as indexes into `Instance.sites`, and the tips at which the van plans to unload. */
export type Route = readonly number[];

/** One route for each of the instance's vehicles. */
export type Routes = readonly Route[];

/** An amount to reach, and the crews that work toward it: all of them, or one. */
export interface Quota {
  amount: number;
  crews: readonly number[];
}

/** What is given. The rest of an instance follows from it. What is said of each site is said of each place, too. */
interface Facts extends Network {
  problem: Problem;
  rule: "collect" | "onTheSpot" | "deferred";
  /** What each site gives toward a quota: its demand, or one job. Shut counts as 0. */
  demands: readonly Outcomes[];
  /** How long each site's job takes, if it is not shut. 0 for the collect goal. */
  jobs: readonly Outcomes[];
  chanceAvailable: Float64Array;
  dayLevel: Outcomes;
  /** The price of leaving each site. */
  skipSeconds: Float64Array;
  /** How much of each site's job is as good as free, since leaving the job would cost that much. */
  freeSeconds: Float64Array;
  /** What a visit saves in prices, on average, less the time of a job that is done for its price alone. */
  gain: Float64Array;
  /** A day longer than this has a surcharge, so that days come out even. */
  evenSeconds: number;
  /** One may visit a site only if roads lead there and back, and it is not pinned to another. */
  vehicles: readonly Vehicle[];
}

/** A problem in the planner's terms. Its sites are in order of id, so that the order of the input cannot matter. */
export interface Instance extends Facts, Penalties {
  quotas: readonly Quota[];
  /** Whether there are several crews that work toward one quota. */
  sharedQuota: boolean;
  /** The mean of each site's demand, as far as a quota can use it. */
  meanYield: Float64Array;
  /** The sites that some crew has a reason to visit. */
  candidates: Route;
  required: Route;
  shortestStop: number;
  /** Whether a shift or an opening hour can rule a stop out. */
  hasDeadlines: boolean;
  /** Whether traffic or a break makes a stop take longer at one hour than at another. */
  hasHours: boolean;
  hasPrices: boolean;
  /** Whether a van can fill up. */
  hasVans: boolean;
  /** Whether every day is the same. */
  isKnown: boolean;
  /** Whether time is spent on jobs, which a rule chooses among. */
  hasJobs: boolean;
}

const NOTHING = outcomesOf(0);

export function instanceOf(problem: Problem): Instance {
  const { goal } = problem;
  const sites = problem.sites.toSorted((a, b) => (a.id < b.id ? -1 : 1));
  const given = vehiclesOf(problem, sites);
  const network = problem.travel.kind === "matrix" ? withFlatMatrix(given[0].network) : given[0].network;
  const pinnedTo = new Map(crewsOf(problem).flatMap((crew, index) => pinsOf(crew).map((id) => [id, index])));
  const vehicles = given.map((vehicle, crew) => {
    const isReachable = reachableBy(vehicle);
    const isOwn = (site: number): boolean => (pinnedTo.get(sites[site].id) ?? crew) === crew;
    return withSites(
      { ...vehicle, network },
      (site) => isReachable[site] === 1 && vehicle.mayVisit(site) && isOwn(site),
    );
  });
  const byPlace = <Value>(none: Value, of: (site: Site) => Value): Value[] =>
    network.places.map((_, place) => (place < sites.length ? of(sites[place]) : none));
  const isCollect = goal.kind === "collect";
  const jobs = byPlace(NOTHING, (site) => (isCollect ? NOTHING : outcomesOf(site.serviceSeconds ?? 0)));
  const chanceAvailable = Float64Array.from(byPlace(1, (site) => 1 - (site.chanceUnavailable ?? 0)));
  const skipSeconds = Float64Array.from(byPlace(0, (site) => site.skipSeconds ?? 0));
  const freeSeconds = Float64Array.from(byPlace(0, (site) => (site.mustBeDone ? Infinity : (site.skipSeconds ?? 0))));
  const gainAt = (skip: number, site: number): number =>
    chanceAvailable[site] * (freeSeconds[site] < Infinity ? skip - meanOf(jobs[site], skip) : skip);
  return instanceFrom({
    ...network,
    problem,
    rule: isCollect ? "collect" : (goal.selection ?? "onTheSpot"),
    demands: byPlace(NOTHING, (site) => unlessShut(isCollect ? (site.demand ?? 0) : 1, site.chanceUnavailable)),
    jobs,
    chanceAvailable,
    dayLevel: outcomesOf(problem.dayLevel ?? 1),
    skipSeconds,
    freeSeconds,
    gain: skipSeconds.map(gainAt),
    evenSeconds: Infinity,
    vehicles,
  });
}

/** Works out all that follows from the facts. So `instanceFrom({ ...instance, changes })` is a changed instance. */
export function instanceFrom(facts: Facts): Instance {
  const { problem, sites, vehicles, demands, jobs, dayLevel, isRequired, gain } = facts;
  const crews = [...vehicles.keys()];
  const sharedQuota = crews.length > 1 && problem.crews?.[0].quota === undefined;
  const quotas = sharedQuota
    ? [{ amount: vehicles[0].quota, crews }]
    : vehicles.map(({ quota }, crew) => ({ amount: quota, crews: [crew] }));
  const largestQuota = Math.max(...quotas.map(({ amount }) => amount));
  const meanYield = Float64Array.from(demands, (demand) => meanOf(demand, largestQuota / meanOf(dayLevel) || 0));
  const candidates = [...sites.keys()].filter(
    (site) =>
      (meanYield[site] > 0 || isRequired[site] || gain[site] > facts.stopSeconds[site]) &&
      vehicles.some(({ mayVisit }) => mayVisit(site)),
  );
  const onOffer = candidates.reduce((sum, site) => sum + meanYield[site], 0);
  const isFixed = ({ values }: Outcomes): boolean => values.length === 1;
  return {
    ...facts,
    ...penaltiesOf(facts, Math.min(largestQuota, onOffer) || 1),
    quotas,
    sharedQuota,
    meanYield,
    candidates,
    required: candidates.filter((site) => isRequired[site]),
    shortestStop: sites.reduce((least, _, site) => Math.min(least, facts.stopSeconds[site]), Infinity),
    hasDeadlines: vehicles.some(({ endSeconds }) => endSeconds < Infinity) || facts.open.some(Boolean),
    hasHours: facts.traffic !== undefined || vehicles.some(({ breaks }) => breaks.length > 0),
    hasPrices: candidates.some((site) => facts.freeSeconds[site] > 0),
    hasVans: vehicles.some(({ capacity }) => capacity < Infinity),
    isKnown: isFixed(dayLevel) && candidates.every((site) => isFixed(demands[site]) && isFixed(jobs[site])),
    hasJobs: facts.rule !== "collect",
  };
}

/** Whether nothing is left to chance or to a rule, so that a route's cost is its length. */
export function isCertain({ isKnown, hasJobs }: Instance): boolean {
  return isKnown && !hasJobs;
}

/** One crew that no limit binds, and that may go home from anywhere: a route's time is then a sum over its legs. */
export function isPlain(instance: Instance): boolean {
  const { vehicles, required, candidates, hasDeadlines, hasHours, hasPrices, hasVans } = instance;
  const isLimited = hasDeadlines || hasHours || hasPrices || hasVans || required.length > 0;
  return vehicles.length === 1 && !isLimited && candidates.every((site) => vehicles[0].homeSeconds[site] < Infinity);
}

/** One crew by itself, without the sites in the other crews' routes. */
export function instanceAlone(instance: Instance, routes: Routes, crew: number, quota: number): Instance {
  const vehicle = instance.vehicles[crew];
  const taken = new Set(routes.toSpliced(crew, 1).flat());
  const alone = withSites({ ...vehicle, quota }, (site) => vehicle.mayVisit(site) && !taken.has(site));
  return instanceFrom({ ...instance, vehicles: [alone] });
}

/** A route without its tips. */
export function sitesOf({ sites }: Instance, route: Route): Route {
  return route.filter((place) => place < sites.length);
}

/** The vehicle, allowed to go to these sites and to its own tips. */
function withSites(vehicle: Vehicle, isAllowed: (site: number) => boolean): Vehicle {
  const { sites, isRequired } = vehicle.network;
  const allowed = isRequired.map(
    (_, place) => +(place < sites.length ? isAllowed(place) : vehicle.tips.includes(place)),
  );
  return { ...vehicle, mayVisit: (place) => allowed[place] === 1 };
}

function unlessShut(distribution: Distribution, chanceShut = 0): Outcomes {
  const { values, probabilities } = outcomesOf(distribution);
  if (chanceShut === 0) return { values, probabilities };
  const chances = probabilities.map((chance) => chance * (1 - chanceShut));
  return outcomesOf({ values: [0, ...values], probabilities: [chanceShut, ...chances] });
}

/** The search reads legs by the billion, and one typed array is quicker to read than a matrix's rows. */
function withFlatMatrix(network: Network): Network {
  const size = network.places.length;
  const legs = new Float64Array(size * size);
  for (let cell = 0; cell < legs.length; cell++) legs[cell] = network.legSeconds(Math.floor(cell / size), cell % size);
  return { ...network, legSeconds: (from, to) => legs[from * size + to] };
}

import type { Network } from "../driving/network.js";
import { vehiclesOf, type Vehicle } from "../driving/vehicle.js";
import type { Distribution } from "../model/distribution.js";
import { meanOf, outcomesOf, type Outcomes } from "../model/outcomes.js";
import type { Problem } from "../model/problem.js";
import { penaltiesOf, type Penalties } from "./penalties.js";
import { reachableBy } from "./reachable.js";

/** Sites to visit in turn, as indexes into `Instance.sites`. */
export type Route = readonly number[];

/** One route for each of the instance's vehicles. */
export type Routes = readonly Route[];

/** An amount to reach, and the crews that work toward it: all of them, or one. */
export interface Quota {
  amount: number;
  crews: readonly number[];
}

/** What is given. The rest of an instance follows from it. */
interface Facts extends Network {
  problem: Problem;
  rule: "collect" | "onTheSpot" | "deferred";
  /** What each site gives toward a quota: its demand, or one job. Shut counts as 0. */
  demands: readonly Outcomes[];
  /** How long each site's job takes, if it is not shut. 0 for the collect goal. */
  jobs: readonly Outcomes[];
  chanceAvailable: Float64Array;
  dayLevel: Outcomes;
  /** One may visit a site only if roads lead there and back. */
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
  /** Whether a shift or an opening hour can rule a stop out. */
  hasDeadlines: boolean;
  /** Whether every day is the same. */
  isKnown: boolean;
  /** Whether time is spent on jobs, which a rule chooses among. */
  hasJobs: boolean;
}

const NO_JOB = outcomesOf(0);

export function instanceOf(problem: Problem): Instance {
  const { goal } = problem;
  const sites = problem.sites.toSorted((a, b) => (a.id < b.id ? -1 : 1));
  const given = vehiclesOf(problem, sites);
  const network = problem.travel.kind === "matrix" ? withFlatMatrix(given[0]) : given[0].network;
  const vehicles = given.map((vehicle) => {
    const allowed = reachableBy(vehicle).map((isReachable, site) => isReachable & +vehicle.mayVisit(site));
    return { ...vehicle, network, mayVisit: (site: number) => allowed[site] === 1 };
  });
  const isCollect = goal.kind === "collect";
  return instanceFrom({
    ...network,
    problem,
    rule: isCollect ? "collect" : (goal.selection ?? "onTheSpot"),
    demands: sites.map((site) => unlessShut(isCollect ? (site.demand ?? 0) : 1, site.chanceUnavailable)),
    jobs: sites.map((site) => (isCollect ? NO_JOB : outcomesOf(site.serviceSeconds ?? 0))),
    chanceAvailable: Float64Array.from(sites, (site) => 1 - (site.chanceUnavailable ?? 0)),
    dayLevel: outcomesOf(problem.dayLevel ?? 1),
    vehicles,
  });
}

/** Works out all that follows from the facts. So `instanceFrom({ ...instance, changes })` is a changed instance. */
export function instanceFrom(facts: Facts): Instance {
  const { problem, sites, vehicles, demands, jobs, dayLevel, isRequired } = facts;
  const crews = [...vehicles.keys()];
  const sharedQuota = crews.length > 1 && problem.crews?.[0].quota === undefined;
  const quotas = sharedQuota
    ? [{ amount: vehicles[0].quota, crews }]
    : vehicles.map(({ quota }, crew) => ({ amount: quota, crews: [crew] }));
  const largestQuota = Math.max(...quotas.map(({ amount }) => amount));
  const meanYield = Float64Array.from(demands, (demand) => meanOf(demand, largestQuota / meanOf(dayLevel) || 0));
  const candidates = [...sites.keys()].filter(
    (site) => (meanYield[site] > 0 || isRequired[site]) && vehicles.some(({ mayVisit }) => mayVisit(site)),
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
    hasDeadlines: vehicles.some(({ endSeconds }) => endSeconds < Infinity) || facts.open.some(Boolean),
    isKnown: isFixed(dayLevel) && candidates.every((site) => isFixed(demands[site]) && isFixed(jobs[site])),
    hasJobs: facts.rule !== "collect",
  };
}

/** Whether nothing is left to chance or to a rule, so that a route's cost is its length. */
export function isCertain({ isKnown, hasJobs }: Instance): boolean {
  return isKnown && !hasJobs;
}

/** One crew that no limit binds, and that may go home from anywhere: a route's time is then a sum over its legs. */
export function isPlain({ vehicles, hasDeadlines, required, candidates }: Instance): boolean {
  const hasRoadHome = (site: number): boolean => vehicles[0].homeSeconds[site] < Infinity;
  return vehicles.length === 1 && !hasDeadlines && required.length === 0 && candidates.every(hasRoadHome);
}

/** One crew by itself, without the sites in the other crews' routes. */
export function instanceAlone(instance: Instance, routes: Routes, crew: number, quota: number): Instance {
  const vehicle = instance.vehicles[crew];
  const allowed = Uint8Array.from(instance.sites, (_, site) => +vehicle.mayVisit(site));
  for (const site of routes.toSpliced(crew, 1).flat()) allowed[site] = 0;
  return instanceFrom({ ...instance, vehicles: [{ ...vehicle, quota, mayVisit: (site) => allowed[site] === 1 }] });
}

function unlessShut(distribution: Distribution, chanceShut = 0): Outcomes {
  const { values, probabilities } = outcomesOf(distribution);
  if (chanceShut === 0) return { values, probabilities };
  const chances = probabilities.map((chance) => chance * (1 - chanceShut));
  return outcomesOf({ values: [0, ...values], probabilities: [chanceShut, ...chances] });
}

/** The search reads legs by the billion, and one typed array is quicker to read than a matrix's rows. */
function withFlatMatrix({ network, homeSeconds: { length: size } }: Vehicle): Network {
  const legs = new Float64Array(size * size);
  for (let cell = 0; cell < legs.length; cell++) legs[cell] = network.legSeconds(Math.floor(cell / size), cell % size);
  return { ...network, legSeconds: (from, to) => legs[from * size + to] };
}

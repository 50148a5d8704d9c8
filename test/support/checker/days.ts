import { jointOutcomesOf, sumOf } from "../enumeration.js";

/** What each site shows on one day, by id: null if it is shut. */
export type Finds = Map<string, number | null>;

const SHUT = -1;

function drawOf(distribution: any, chanceUnavailable = 0) {
  const samples = typeof distribution === "number" ? [distribution] : distribution.samples;
  const { values, probabilities } = samples
    ? { values: samples, probabilities: samples.map(() => 1 / samples.length) }
    : distribution;
  return {
    values: [...values, SHUT],
    probabilities: [...probabilities.map((chance) => chance * (1 - chanceUnavailable)), chanceUnavailable],
  };
}

function drawsOf({ sites, dayLevel = 1 }: any) {
  return [drawOf(dayLevel), ...sites.map((site) => drawOf(site.demand ?? site.serviceSeconds, site.chanceUnavailable))];
}

function findsOf({ sites }: any, [level, ...values]: number[]): Finds {
  return new Map(sites.map(({ id }, at) => [id, values[at] === SHUT ? null : level * values[at]]));
}

export function everyDay(problem: any): { finds: Finds; chance: number }[] {
  return jointOutcomesOf(drawsOf(problem)).map(({ values, chance }) => ({ finds: findsOf(problem, values), chance }));
}

export function randomDay(problem: any, random: () => number): Finds {
  const pick = ({ values, probabilities }) => {
    let left = random();
    return values.find((_, at) => (left -= probabilities[at]) < 0) ?? values[0];
  };
  return findsOf(problem, drawsOf(problem).map(pick));
}

/** How far a day ends from its quotas, given what each crew achieved. One's surplus does not fill another's own. */
export function shortfallOf({ goal, crews = [{}] }: any, achieved: readonly number[]): number {
  if (crews[0].quota === undefined) return Math.max(0, goal.quota - sumOf(achieved, (amount) => amount));
  return sumOf([...achieved.keys()], (crew) => Math.max(0, crews[crew].quota - achieved[crew]));
}

// The exact optimum of a tiny problem with a matrix, by trying every decision tree. It shares no code with the planner.
// Its policies are told the day's level and move the crews in any order, so no real one does better.
import { subsetsOf, sumOf, upTo } from "./enumeration.js";

/** Required sites missed, shortfall where it has no price, and seconds with prices: compared in that order. */
type Cost = [number, number, number];

const LOST: Cost = [1e9, 0, 0];
const plus = (a: Cost, b: Cost, share = 1) => a.map((part, at) => part + share * b[at]) as Cost;
const isLess = (a: Cost, b: Cost) => {
  const at = [0, 1].find((part) => Math.abs(a[part] - b[part]) > 1e-12) ?? 2;
  return a[at] < b[at];
};
const least = (costs: Cost[]) => costs.reduce((best, cost) => (isLess(cost, best) ? cost : best), LOST);
const drawsOf = (given) =>
  typeof given === "number" ? [[given, 1]] : given.values.map((value, at) => [value, given.probabilities[at]]);

export function bestOfAllPolicies(problem): number {
  const levels = drawsOf(problem.dayLevel ?? 1);
  return sumOf<number[]>(levels, ([level, chance]) => chance * bestDay(problem, level)[2]);
}

function bestDay(problem, level: number): Cost {
  const { goal, sites, travel, traffic = [], crews = [{}], shortfallSecondsPerUnit: price } = problem;

  /** The depot is row 0. */
  function drive(van, row: number) {
    let [clock, left] = [van.clock, van.row === row ? 0 : (travel.seconds[van.row][row] ?? Infinity)];
    for (;;) {
      const speed = traffic.findLast((period) => period.fromSeconds <= clock)?.speedFactor ?? 1;
      const until = traffic.find((period) => period.fromSeconds > clock)?.fromSeconds ?? Infinity;
      if (clock + left / speed <= until) return { ...van, row, clock: clock + left / speed };
      [clock, left] = [until, left - (until - clock) * speed];
    }
  }
  function unloaded(van) {
    const there = drive(van, 0);
    return { ...there, clock: there.clock + (van.crew.unloadSeconds ?? 0), load: 0 };
  }
  const withJob = (van, site: number, seconds: number) => ({
    ...van,
    clock: van.clock + seconds,
    got: van.got + 1,
    done: [...van.done, site],
  });

  function secondsOf(van): number {
    if (van.seen.length === 0) return 0;
    const { clock } = problem.returnToDepot === false ? van : drive(van, 0);
    const { startSeconds = 0, shiftSeconds = 1e9, callOutSeconds = 0, breaks = [] } = van.crew;
    const seconds = clock - startSeconds + sumOf<any>(breaks, (rest) => (rest.toSeconds < clock ? rest.seconds : 0));
    return seconds <= shiftSeconds + 1e-9 ? seconds + callOutSeconds : Infinity;
  }

  function costOfEnding(vans): Cost {
    const [seen, done] = [vans.flatMap((van) => van.seen), vans.flatMap((van) => van.done)];
    const priceOf = (site: number) => {
      const { skipSeconds = 0, mustBeDone, serviceSeconds } = sites[site];
      const mean = () => sumOf<number[]>(drawsOf(serviceSeconds), ([value, chance]) => value * chance);
      return done.includes(site)
        ? 0
        : skipSeconds + (mustBeDone ? (seen.find(([at]) => at === site)?.[1] ?? mean()) : 0);
    };
    const shortfall =
      crews[0].quota === undefined
        ? Math.max(0, goal.quota - sumOf<any>(vans, (van) => van.got))
        : sumOf<any>(vans, (van) => Math.max(0, van.crew.quota - van.got));
    const missed = sites.filter(({ required }, site) => required && !seen.some(([at]) => at === site)).length;
    const seconds = sumOf(vans, secondsOf) + sumOf(upTo(sites.length), priceOf) + (price ?? 0) * shortfall;
    return seconds < Infinity ? [missed, price === undefined ? shortfall : 0, seconds] : LOST;
  }

  function endings(vans): Cost[] {
    if (goal.selection !== "deferred") return [costOfEnding(vans)];
    const offers = vans.flatMap((van) => van.seen).filter(([, seconds]) => seconds !== undefined);
    const taking = (van, taken) =>
      taken.filter((offer) => van.seen.includes(offer)).reduce((a, b) => withJob(a, b[0], b[1]), van);
    return subsetsOf(offers).map((taken) => costOfEnding(vans.map((van) => taking(van, taken))));
  }

  /** Takes what fits, and may unload and come back for the rest. */
  function collecting(van, site: number, amount: number) {
    const taken = Math.min(amount, (van.crew.capacity ?? Infinity) - van.load);
    const after = { ...van, load: van.load + taken, got: van.got + taken, done: [...van.done, site] };
    if (taken === amount) return [after];
    const back = drive(unloaded(after), site + 1);
    return [after, ...collecting({ ...back, clock: back.clock + sites[site].stopSeconds }, site, amount - taken)];
  }

  function costOfVisit(vans, mover: number, van, site: number): Cost {
    const { demand, serviceSeconds, stopSeconds, open, skills, chanceUnavailable: shut = 0 } = sites[site];
    const there = drive(van, site + 1);
    const [{ fromSeconds, toSeconds }] = open ?? [{ fromSeconds: 0, toSeconds: 1e9 }];
    if (there.clock > toSeconds || (skills && !van.crew.skills)) return LOST;
    const findings = [
      [undefined, shut],
      ...drawsOf(demand ?? serviceSeconds).map(([value, chance]) => [value, chance * (1 - shut)]),
    ];
    return findings
      .filter(([, chance]) => chance > 0)
      .reduce<Cost>(
        (mean, [value, chance]) => {
          const at = {
            ...there,
            clock: Math.max(there.clock, fromSeconds) + stopSeconds,
            seen: [...van.seen, [site, value]],
          };
          let choices = [at];
          if (value !== undefined && goal.kind === "collect") choices = collecting(at, site, level * value);
          if (value !== undefined && goal.selection === "onTheSpot") choices.push(withJob(at, site, value));
          return plus(mean, least(choices.map((next) => costToGo(vans.with(mover, next)))), chance);
        },
        [0, 0, 0],
      );
  }

  function costToGo(vans): Cost {
    const open = upTo(sites.length).filter((site) => !vans.some((van) => van.seen.some(([at]) => at === site)));
    const visits = vans.flatMap((van, mover) =>
      (van.crew.capacity && van.seen.length > 0 ? [van, unloaded(van)] : [van]).flatMap((from) =>
        open.map((site) => costOfVisit(vans, mover, from, site)),
      ),
    );
    return least([...endings(vans), ...visits]);
  }

  return costToGo(
    crews.map((crew) => ({ crew, row: 0, clock: crew.startSeconds ?? 0, load: 0, got: 0, seen: [], done: [] })),
  );
}

import { deviance } from "../means/validation.js";
import { medianOf, ratioOf, sumOf } from "../statistics.js";
import { fillingDays } from "./filling-days.js";
import type { Load } from "./loads.js";

/** Until some site has been emptied twice, a round is taken to be weekly. */
const ASSUMED_GAP_DAYS = 7;
/** When a site stops filling, in usual gaps. The longest stands unless the history speaks against it. */
const GAPS_TO_FULL = [8, 5, 3, 2, 1.5, 1];
/** What a day of the weekend brings, in workdays. */
const WEEKENDS = [1, 1.3, 0.7, 1.6, 0.4, 2, 0.1, 3];
/** A rival must lower the loss by this many times one sample's: about the 5% level of a likelihood-ratio test. */
const EVIDENCE = 4;
/** Among many sites some pass that test by luck, so one that is to differ from its depot must pass a harder one. */
const EVIDENCE_OF_ONE_SITE = 12;
const LOADS_FOR_AN_OWN_PACE = 6;

/** How what a site holds grows with time, whatever its rate. */
export interface Pace {
  usualGap: number;
  weekend: number;
  daysToFull: number;
}

/** 1 is what comes in the usual gap, which also stands in where `from` is not known. */
export function exposureOf({ usualGap, weekend, daysToFull }: Pace, from: number | undefined, to: number): number {
  return Math.min(from === undefined ? usualGap : fillingDays(from, to, weekend), daysToFull) / usualGap;
}

export function depotPace(loadsBySite: Load[][]): Pace {
  const gaps = loadsBySite.flatMap((loads) => loads.flatMap(({ day, from }) => (from === undefined ? [] : day - from)));
  const usualGap = medianOf(gaps) ?? ASSUMED_GAP_DAYS;
  const steady = likeliest(
    GAPS_TO_FULL.map((times) => ({ usualGap, weekend: 1, daysToFull: times * usualGap })),
    loadsBySite,
    EVIDENCE,
  );
  return likeliest(
    WEEKENDS.map((weekend) => ({ ...steady, weekend })),
    loadsBySite,
    EVIDENCE,
  );
}

/** A site's own pace, where its loads show it full sooner than the depot's others. */
export function sitePace(loads: Load[], ofDepot: Pace): Pace {
  if (loads.length < LOADS_FOR_AN_OWN_PACE) return ofDepot;
  const sooner = [0.5, 0.3, 0.2, 0.12, 0.08, 0.05].map((share) => ({
    ...ofDepot,
    daysToFull: Math.max(1, share * ofDepot.daysToFull),
  }));
  return likeliest([ofDepot, ...sooner], [loads], EVIDENCE_OF_ONE_SITE);
}

/** Whether the loads have shown that sites at this pace stop filling. */
export function isSeenFull({ usualGap, daysToFull }: Pace): boolean {
  return daysToFull < GAPS_TO_FULL[0] * usualGap;
}

/** The first of the paces, unless another explains the loads better than chance would. */
function likeliest(paces: Pace[], loadsBySite: Load[][], evidence: number): Pace {
  const exact = loadsBySite.map((loads) => loads.filter(({ kind }) => kind === "exact"));
  const losses = paces.map((pace) => sumOf(exact, (loads) => lossAtOneRate(loads, pace)));
  const least = Math.min(...losses);
  const tolerated = least * (1 + evidence / (1 + sumOf(exact, (loads) => loads.length))) + 1e-9;
  return paces[losses[0] <= tolerated ? 0 : losses.indexOf(least)];
}

function lossAtOneRate(loads: Load[], pace: Pace): number {
  const exposures = loads.map(({ from, day }) => exposureOf(pace, from, day));
  const rate = ratioOf(
    sumOf(loads, ({ value }) => value),
    sumOf(exposures, (exposure) => exposure),
    0,
  );
  return sumOf(loads, ({ value }, at) => deviance(value, rate * exposures[at]));
}

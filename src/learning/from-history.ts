import type { Measure } from "../model/observation.js";
import type { Series } from "./history/series.js";
import { withoutDust } from "./history/visits.js";
import type { Strengths } from "./learned.js";
import { fitMeans } from "./means/fit-means.js";
import { meanOfAtoms, type Atom } from "./shapes/compact.js";
import { dayLevelOf } from "./shapes/day-level.js";
import { fewValueShapes, fewValuesOf } from "./shapes/few-values.js";
import { siteShapes } from "./shapes/site-shapes.js";
import type { Peer } from "./similar-sites.js";

/** Job times have heavy tails, and it is the short jobs that get done. So they are learned as their square roots. */
const POWER: Record<Measure, number> = { demand: 1, serviceSeconds: 0.5 };

export interface HistoryRequest {
  history: Series[];
  measure: Measure;
  today: number;
  peerChoices: Peer[][][];
  guesses: (Atom[] | undefined)[];
}

export interface FromHistory {
  sites: { atoms: Atom[]; ownShare: number }[];
  dayLevel?: Atom[];
  strengths: Strengths;
}

/** Every site's distribution at an exposure of 1, in a depot that has some history: a mean, and a shape about it. */
export function fromHistory({ history, measure, today, peerChoices, guesses }: HistoryRequest): FromHistory {
  const power = POWER[measure];
  const raised = (atoms: Atom[], to: number): Atom[] =>
    atoms.map(({ value, weight }) => ({ value: value ** to, weight }));
  const { sites, surprises, strengths } = fitMeans({
    history:
      power === 1
        ? history
        : history.map((series) => ({ ...series, values: series.values.map((value) => value ** power) })),
    today,
    peerChoices,
    guesses: guesses.map((guess) => guess && withoutDust(meanOfAtoms(raised(guess, power)))),
    sharesDayLevel: measure === "demand",
  });
  const dayLevel = dayLevelOf(surprises);
  const values = fewValuesOf(history);
  // Values as they were found still hold their days' levels, which must not count twice. A yes or a no holds none.
  const keepsValues = values && (!dayLevel || values.filter(Boolean).length === 1);
  const shapes = keepsValues ? fewValueShapes(sites, strengths.halfLifeDays) : siteShapes(sites, strengths);
  return {
    sites: shapes.map((atoms, site) => ({ atoms: raised(atoms, 1 / power), ownShare: sites[site].ownShare })),
    dayLevel,
    strengths,
  };
}

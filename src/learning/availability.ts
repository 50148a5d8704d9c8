import { blankSeries, type Series } from "./history/series.js";
import type { Visit } from "./history/visits.js";
import { fitMeans } from "./means/fit-means.js";
import type { Peer } from "./similar-sites.js";

/** A site that is never visited again could never show that it has reopened. */
const MOST_CHANCE = 0.95;

/**
 * Each site's chance of being shut today. It is the mean of a value that is 1 when shut and 0 when open, and so is learned
 * as any mean is: with recency, weekdays, and what similar sites do.
 */
export function chancesUnavailable(history: Visit[][], peerChoices: Peer[][][], today: number): number[] {
  if (!history.some((visits) => visits.some(({ kind }) => kind === "unavailable"))) return history.map(() => 0);
  const { sites } = fitMeans({
    history: history.map(shutOrNot),
    today,
    peerChoices,
    guesses: [],
    sharesDayLevel: false,
  });
  return sites.map(({ mean }) => Math.min(MOST_CHANCE, mean));
}

function shutOrNot(visits: Visit[]): Series {
  const series = blankSeries(visits.length);
  visits.forEach(({ day, kind }, at) => {
    series.days[at] = day;
    series.values[at] = Number(kind === "unavailable");
  });
  return series;
}

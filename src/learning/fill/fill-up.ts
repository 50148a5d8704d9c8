import { dayOf } from "../calendar.js";
import { seriesOf, type CensoredSeries } from "../history/series.js";
import type { Visit } from "../history/visits.js";
import type { SiteToLearn } from "../request.js";
import { ceilingsOf, type Ceiling } from "./ceilings.js";
import { followSite, type Load, type Standing } from "./loads.js";
import { depotPace, exposureOf, sitePace, type Pace } from "./pace.js";

/** All that is known of a site that fills, but for its rate. */
export interface Filling {
  ceiling: Ceiling;
  pace: Pace;
  standing: Standing;
  emptied?: number;
  /** Its loads, as samples of what comes in the usual gap. */
  series: CensoredSeries;
}

/** Reads a history in which demand grows with the days since the site was last emptied, until it is full. */
export function readFillUp(history: Visit[][], sites: SiteToLearn[]): { fillings: Filling[]; pace: Pace } {
  const followed = history.map(followSite);
  const ceilings = ceilingsOf(
    followed.map(({ loads }) => loads),
    sites.map(({ capacity }) => capacity),
  );
  const loadsBySite = followed.map(({ loads }, site) =>
    loads.map((load): Load => (load.held >= ceilings[site].fullFrom ? { ...load, kind: "atLeast" } : load)),
  );
  const ofDepot = depotPace(loadsBySite);
  const fillings = followed.map(({ standing, emptied }, site): Filling => {
    const [loads, ceiling, { lastEmptied }] = [loadsBySite[site], ceilings[site], sites[site]];
    const pace = ceiling.fullFrom < Infinity ? { ...ofDepot, daysToFull: Infinity } : sitePace(loads, ofDepot);
    const exposures = Float64Array.from(loads, ({ from, day }) => exposureOf(pace, from, day));
    const told = lastEmptied === undefined ? -Infinity : dayOf(lastEmptied);
    const isNews = told > (standing.left?.day ?? standing.day ?? -Infinity);
    return {
      ceiling,
      pace,
      standing: isNews ? { day: told, level: 0 } : standing,
      emptied: told > (emptied ?? -Infinity) ? told : emptied,
      series: { ...seriesOf(loads), exposures },
    };
  });
  return { fillings, pace: ofDepot };
}

import type { Fill } from "../learned.js";
import type { Load } from "./loads.js";

/** A find within this share of the capacity is a full site. */
const NEARLY = 0.995;
/** It takes this many loads to tell anything of a site's size. */
const LOADS_TO_TELL = 3;
/** Among very many loads, a few are alike by chance. A ceiling stops at least this share of them. */
const LEAST_SHARE_FULL = 0.05;
/** The same amount after gaps that differ by this factor is a site that was full, and not one that is steady. */
const OTHER_GAP = 1.25;
/** A site that was never seen full is taken to hold this much more than it ever has. The guess grows with its record. */
const HEADROOM = 1.5;

export interface Ceiling extends Pick<Fill, "capacity" | "capacitySource"> {
  /** A find of this much is only a lower bound on what came. */
  fullFrom: number;
}

/** The most that each site can hold: as given, or the amount at which its finds pile up, or a guess. */
export function ceilingsOf(loadsBySite: Load[][], given: (number | undefined)[]): Ceiling[] {
  const records = loadsBySite.map((loads) => loads.reduce((most, { held }) => Math.max(most, held), 0));
  const isTold = loadsBySite.map((loads) => loads.length >= LOADS_TO_TELL);
  const depotRecord = records.reduce((most, record, site) => Math.max(most, isTold[site] ? record : 0), 0);
  return loadsBySite.map((loads, site): Ceiling => {
    const [capacity, record] = [given[site], records[site]];
    if (capacity !== undefined) return { capacity, capacitySource: "given", fullFrom: NEARLY * capacity };
    const full = loads.filter(({ held, kind }) => kind === "exact" && held > 0 && held >= NEARLY * record);
    if (full.length >= Math.max(LOADS_TO_TELL, LEAST_SHARE_FULL * loads.length)) {
      const gaps = full.map(({ day, from = day }) => day - from);
      return Math.max(...gaps) > OTHER_GAP * Math.min(...gaps)
        ? { capacity: record, capacitySource: "learned", fullFrom: NEARLY * record }
        : { capacity: record, capacitySource: "guess", fullFrom: Infinity };
    }
    const most = isTold[site] ? record : depotRecord && Math.max(record, depotRecord);
    return { ...(most > 0 && { capacity: HEADROOM * most, capacitySource: "guess" }), fullFrom: Infinity };
  });
}

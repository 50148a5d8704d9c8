import type { Instance } from "../instance.js";
import type { Appraisal } from "../appraisal.js";
import type { Surrogate } from "./surrogates/surrogate.js";

/** The units that the search's constants are given in, so that none of them depends on the problem's own. */
export interface Scale {
  /** In seconds. A little of each visit counts, so that it is not 0 where all sites are at one point. */
  typicalLeg: number;
  /** The seconds that a unit of worth takes. */
  fairPrice: number;
  /** A price that keeps tours long enough, being well above what the next unit costs. */
  firmPrice: number;
  /** A price that puts the shortfall first, until it is so small that a percent of the time buys 1e-5 of the quota. */
  steepPrice: number;
}

/** Averages over the stops that are made, as opposed to those that are listed. */
export function scaleOf(instance: Instance, surrogate: Surrogate, { worth, visitSeconds }: Appraisal): Scale {
  let [stops, legs, visits, worths] = [0, 0, 0, 0];
  surrogate.layout.routes.forEach((route, crew) => {
    route.forEach((site, index) => {
      const leg = instance.legSeconds(index > 0 ? route[index - 1] : instance.vehicles[crew].start, site);
      const chance = Math.max(1e-3, surrogate.chanceOnward(crew, index));
      stops += chance;
      legs += leg < Infinity ? chance * leg : 0;
      visits += chance * visitSeconds[site];
      worths += chance * worth[site];
    });
  });
  const fairPrice = Math.min(instance.shortfallPrice, (legs + visits) / worths || Infinity);
  const firmPrice = Math.min(instance.shortfallPrice, 12 * fairPrice);
  const steepPrice = instance.problem.shortfallSecondsPerUnit ?? Math.min(instance.shortfallPrice, 1000 * fairPrice);
  return { typicalLeg: (legs + 0.05 * visits) / stops || 0, fairPrice, firmPrice, steepPrice };
}

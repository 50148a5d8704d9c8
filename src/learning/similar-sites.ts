import type { SiteToLearn } from "./request.js";

const PEERS = 12;
/** The nearest peer weighs 1/3, the next 1/4, and so on. */
const RANK_OFFSET = 3;
/** A peer with none of the site's tags weighs this much of one with just the same. */
const WEIGHT_OF_UNLIKE = 0.02;

/** Another site that this one may borrow from, by its index. */
export interface Peer {
  site: number;
  weight: number;
}

/**
 * The ways to pick each site's peers from among `lenders`: the nearest, and, where sites have tags, the nearest of those
 * most like it. Validation then says which of the two tells more.
 */
export function peerChoices(sites: SiteToLearn[], lenders: number[]): Peer[][][] {
  const points = sites.map(pointOf);
  const [x, y, z] = [0, 1, 2].map((axis) => Float64Array.from(lenders, (site) => points[site][axis]));
  const distances = new Float64Array(lenders.length);
  const allAlike = new Float64Array(lenders.length);
  const byTags = sites.some(({ tags }) => tags?.length) ? [unlikenessAmong(sites, lenders)] : [];
  const choices = [...byTags, (): Float64Array => allAlike];
  return choices.map((unlikenessTo) =>
    points.map(([ownX, ownY, ownZ], site) => {
      const unlikeness = unlikenessTo(site);
      for (let at = 0; at < lenders.length; at++) {
        distances[at] = (x[at] - ownX) ** 2 + (y[at] - ownY) ** 2 + (z[at] - ownZ) ** 2;
      }
      return likest(unlikeness, distances, lenders.indexOf(site)).map((at, rank) => ({
        site: lenders[at],
        weight: WEIGHT_OF_UNLIKE ** unlikeness[at] / (rank + RANK_OFFSET),
      }));
    }),
  );
}

/** The places of the first `PEERS` lenders by unlikeness and then by distance, but for the site's `own`. */
function likest(unlikeness: Float64Array, distances: Float64Array, own: number): number[] {
  const isBefore = (one: number, other: number): boolean =>
    unlikeness[one] === unlikeness[other] ? distances[one] < distances[other] : unlikeness[one] < unlikeness[other];
  const best: number[] = [];
  for (let at = 0; at < distances.length; at++) {
    if (at === own || (best.length === PEERS && !isBefore(at, best[PEERS - 1]))) continue;
    let rank = Math.min(best.length, PEERS - 1);
    for (; rank > 0 && isBefore(at, best[rank - 1]); rank--) best[rank] = best[rank - 1];
    best[rank] = at;
  }
  return best;
}

/** Only the order of distances matters, so a chord through the earth serves. Sites with no position are all one place. */
function pointOf({ lat, lon, x = 0, y = 0 }: SiteToLearn): number[] {
  if (lat === undefined || lon === undefined) return [x, y, 0];
  const [north, east] = [(lat * Math.PI) / 180, (lon * Math.PI) / 180];
  return [Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north)];
}

/**
 * For a site, the share of its tags and each lender's that they do not have in common (Jaccard's distance). Each call
 * overwrites what the last one gave.
 */
function unlikenessAmong(sites: SiteToLearn[], lenders: number[]): (site: number) => Float64Array {
  const tagsOf = sites.map(({ tags }) => new Set(tags));
  const holders = new Map<string, number[]>();
  lenders.forEach((site, at) => {
    for (const tag of tagsOf[site]) (holders.get(tag) ?? holders.set(tag, []).get(tag))?.push(at);
  });
  const [common, unlikeness] = [new Int32Array(lenders.length), new Float64Array(lenders.length)];
  return (site) => {
    common.fill(0);
    for (const tag of tagsOf[site]) for (const at of holders.get(tag) ?? []) common[at]++;
    for (let at = 0; at < lenders.length; at++) {
      const either = tagsOf[site].size + tagsOf[lenders[at]].size - common[at];
      unlikeness[at] = either === 0 ? 0 : 1 - common[at] / either;
    }
    return unlikeness;
  };
}

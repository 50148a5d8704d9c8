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
  const allAlike = new Float64Array(lenders.length);
  const byTags = sites.some(({ tags }) => tags?.length) ? [unlikenessAmong(sites, lenders)] : [];
  const choices = [...byTags, (): Float64Array => allAlike];
  return choices.map((unlikenessTo) =>
    points.map(([ownX, ownY, ownZ], site) => {
      const unlikeness = unlikenessTo(site);
      const best: { at: number; distance: number }[] = [];
      const isBefore = (at: number, distance: number, other: (typeof best)[number]): boolean =>
        unlikeness[at] === unlikeness[other.at] ? distance < other.distance : unlikeness[at] < unlikeness[other.at];
      for (let at = 0; at < lenders.length; at++) {
        const distance = (x[at] - ownX) ** 2 + (y[at] - ownY) ** 2 + (z[at] - ownZ) ** 2;
        if (lenders[at] === site || (best.length === PEERS && !isBefore(at, distance, best[PEERS - 1]))) continue;
        best.splice(best.findLastIndex((other) => !isBefore(at, distance, other)) + 1, 0, { at, distance });
        best.length = Math.min(best.length, PEERS);
      }
      return best.map(({ at }, rank) => ({
        site: lenders[at],
        weight: WEIGHT_OF_UNLIKE ** unlikeness[at] / (rank + RANK_OFFSET),
      }));
    }),
  );
}

/** Only the order of distances matters, so a chord through the earth serves. Sites with no position are all one place. */
function pointOf({ lat, lon, x = 0, y = 0 }: SiteToLearn): number[] {
  if (lat === undefined || lon === undefined) return [x, y, 0];
  const [north, east] = [(lat * Math.PI) / 180, (lon * Math.PI) / 180];
  return [Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north)];
}

/** For a site, the share of its tags and each lender's that they do not have in common (Jaccard's distance). */
function unlikenessAmong(sites: SiteToLearn[], lenders: number[]): (site: number) => Float64Array {
  const tagsOf = sites.map(({ tags }) => new Set(tags));
  const holders = new Map<string, number[]>();
  lenders.forEach((site, at) => {
    for (const tag of tagsOf[site]) (holders.get(tag) ?? holders.set(tag, []).get(tag))?.push(at);
  });
  return (site) => {
    const common = new Float64Array(lenders.length);
    for (const tag of tagsOf[site]) for (const at of holders.get(tag) ?? []) common[at]++;
    return common.map((shared, at) => {
      const either = tagsOf[site].size + tagsOf[lenders[at]].size - shared;
      return either === 0 ? 0 : 1 - shared / either;
    });
  };
}

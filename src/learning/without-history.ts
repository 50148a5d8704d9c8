import type { SiteToLearn } from "./request.js";
import { compact, type Atom } from "./shapes/compact.js";
import { OUTCOMES } from "./shapes/site-shapes.js";
import { scaled } from "./shapes/spread.js";
import { peerChoices } from "./similar-sites.js";

/** In a depot with no history, a site that has no distribution of its own is like those near it that have one. */
export function withoutHistory(sites: SiteToLearn[], told: (Atom[] | undefined)[]): (Atom[] | undefined)[] {
  const lenders = told.flatMap((atoms, site) => (atoms ? [site] : []));
  if (lenders.length === 0 || lenders.length === sites.length) return told;
  const lent = told.map((atoms) => (atoms ? compact(atoms, OUTCOMES) : []));
  const [peers] = peerChoices(sites, lenders);
  return told.map(
    (atoms, site) =>
      atoms ??
      compact(
        peers[site].flatMap((peer) => scaled(lent[peer.site], 1, peer.weight)),
        OUTCOMES,
      ),
  );
}

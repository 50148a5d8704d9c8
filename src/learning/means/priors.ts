import type { Series } from "../history/series.js";
import type { Peer } from "../similar-sites.js";
import { ratioOf, sumOf, totalOf } from "../statistics.js";
import { beliefIn, deviance } from "./validation.js";

/** How much of a prior comes from the site's peers. The rest is the whole depot's mean. */
const PEER_SHARES = [1, 0.75, 0.5, 0];

/**
 * What each site would be thought to hold if it had no history: a blend of its peers' means and the depot's. The choice
 * of peers and the blend are those that best foretell each known site from the others.
 */
export function choosePriors(history: Series[], peerChoices: Peer[][][]): { priors: number[]; peers: Peer[][] } {
  const exposures = history.map((series) => totalOf(series.exposures));
  const means = history.map(({ values }, site) => ratioOf(totalOf(values), exposures[site], 0));
  const trust = exposures.map((exposure) => exposure / (exposure + 1));
  const [allTrust, allMeans] = [sumOf(trust, (share) => share), sumOf(means, (mean, site) => trust[site] * mean)];
  const ofOthers = means.map((mean, site) =>
    allTrust - trust[site] > 1e-9 ? Math.max(0, allMeans - trust[site] * mean) / (allTrust - trust[site]) : mean,
  );
  const candidates = peerChoices.flatMap((peers) => {
    const ofPeers = peers.map((own, site) =>
      ratioOf(
        sumOf(own, (peer) => peer.weight * trust[peer.site] * means[peer.site]),
        sumOf(own, (peer) => peer.weight * trust[peer.site]),
        ofOthers[site],
      ),
    );
    return PEER_SHARES.map((share) => ({
      peers,
      priors: ofPeers.map((mean, site) => share * mean + (1 - share) * ofOthers[site]),
    }));
  });
  const losses = candidates.map(({ priors }) =>
    sumOf(means, (mean, site) => trust[site] * deviance(mean, priors[site])),
  );
  const belief = beliefIn(losses, allTrust);
  return {
    priors: means.map((_, site) => sumOf(candidates, ({ priors }, at) => belief[at] * priors[site])),
    peers: candidates[belief.indexOf(Math.max(...belief))].peers,
  };
}

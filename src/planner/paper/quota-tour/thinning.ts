// The reverse of cheapest insertion, for the heuristic ALG_k-TSP (appendix A).
import type { Prizes } from "./prizes.js";

/** Takes a tour apart, each time by the vertex whose detour is longest for its profit, until one is left. */
export function* thinningOf(
  { network: { root, leg }, profits }: Prizes,
  tour: readonly number[],
): Generator<{ vertex: number; length: number }> {
  const ring = [root, ...tour, root];
  const detourAt = (at: number): number =>
    leg(ring[at - 1], ring[at]) + leg(ring[at], ring[at + 1]) - leg(ring[at - 1], ring[at + 1]);
  const wasteAt = (at: number): number => (ring[at] === root ? -Infinity : detourAt(at) / profits[ring[at]]);
  const waste = ring.map((_, at) => wasteAt(at));
  while (ring.length > 3) {
    let worst = 0;
    for (let at = 1; at < waste.length; at++) if (waste[at] > waste[worst]) worst = at;
    // Every vertex bridges a leg that cannot be driven.
    if (worst === 0) return;
    yield { vertex: ring[worst], length: detourAt(worst) };
    ring.splice(worst, 1);
    waste.splice(worst - 1, 3, wasteAt(worst - 1), wasteAt(worst));
  }
}

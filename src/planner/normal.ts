/** The chance that a normal variable is more than `margin` above its mean, by Lin's approximation (1989). */
export function chanceAbove(margin: number, variance: number): number {
  if (margin * margin >= 49 * variance) return +(margin < 0);
  const deviations = Math.abs(margin) / Math.sqrt(variance);
  const tail = 0.5 * Math.exp(-deviations * (0.717 + 0.416 * deviations));
  return margin < 0 ? 1 - tail : tail;
}

/** The mean of how far it is above that, with 0 where it is not. */
export function meanAbove(margin: number, variance: number): number {
  const density =
    variance > 0 ? Math.sqrt(variance / (2 * Math.PI)) * Math.exp((-margin * margin) / (2 * variance)) : 0;
  return Math.max(0, density - margin * chanceAbove(margin, variance));
}

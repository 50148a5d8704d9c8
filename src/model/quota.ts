/** Ten times 0.1 falls short of 1 in floating point. This forgives that, and not one unit in 10^11. */
const ROUNDING_ALLOWANCE = 1e-12;

/** The least total that counts as reaching `quota`. The planner and the rules must agree on it. */
export function enoughFor(quota: number): number {
  return quota * (1 - ROUNDING_ALLOWANCE);
}

// The paper measures distance in shortest distances and reward in quotas, so that no unit is left in its algorithms.

/** The least normal 32-bit float. */
const SMALLEST = 2 ** -126;

/**
 * `amount / unit`, cut to 24 bits. The same ratio in other units differs in its last bits, which would break ties
 * another way; after the cut it is the very same number. What is positive stays positive.
 */
export function inUnitsOf(unit: number, amount: number): number {
  return amount > 0 ? Math.max(Math.fround(amount / unit), SMALLEST) : 0;
}

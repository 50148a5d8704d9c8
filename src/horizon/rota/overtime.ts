/** Amounts and jobs are uncertain, so a limit begins to cost before it is reached: within this share of it. */
const MARGIN = 0.15;
/** What a second over a shift costs. */
export const OVERTIME = 10;

/** How far `amount` is over `limit`, with the corner rounded over the margin on each side. */
export function excess(amount: number, limit: number): number {
  const width = MARGIN * limit;
  if (limit === Infinity || amount <= limit - width) return 0;
  return amount >= limit + width ? amount - limit : (amount - limit + width) ** 2 / (4 * width);
}

/** The largest unit, if it is at least `finest`, of which every amount is a multiple. */
export function commonUnit(amounts: Iterable<number>, finest: number): number | undefined {
  const noise = finest * 1e-7;
  let unit = 0;
  for (const amount of amounts) {
    if (amount <= noise) continue;
    for (let rest = amount; rest > noise;) [unit, rest] = [rest, Math.abs(unit - Math.round(unit / rest) * rest)];
    if (unit < finest) return undefined;
    // Euclid's steps multiply rounding errors, by enough to move a quota into the next cell.
    unit = amount / Math.round(amount / unit);
  }
  return unit || finest * 2;
}

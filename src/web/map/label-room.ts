interface Disc {
  x: number;
  y: number;
  radius: number;
}

/** Two numbers can still be read when their discs overlap by this many pixels. */
const OVERLAP = 3;

/** The discs whose numbers there is room for. Where two would collide, the earlier one keeps its number. */
export function withRoom<Given extends Disc>(discs: readonly Given[]): Set<Given> {
  const kept: Given[] = [];
  for (const disc of discs) {
    const collides = ({ x, y, radius }: Disc): boolean =>
      Math.hypot(x - disc.x, y - disc.y) < radius + disc.radius - OVERLAP;
    if (!kept.some(collides)) kept.push(disc);
  }
  return new Set(kept);
}

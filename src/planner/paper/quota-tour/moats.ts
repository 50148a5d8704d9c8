// The growth phase of Goemans and Williamson's prize-collecting tree, under the proven ALG_k-TSP (appendix A).
// Every component but the root's grows a moat, until it touches another and merges, or has spent its penalties.

/** A complete graph on the points 0 to `root`, with symmetric edges. */
export interface Metric {
  root: number;
  edge: (a: number, b: number) => number;
}

export interface Moats {
  /** Each point's neighbours along the edges at which moats touched. */
  forest: number[][];
  /** The widths of all moats: the value of the dual. */
  width: number;
}

/** It never changes. When it merges or stops growing, another takes its place. */
interface Component {
  points: readonly number[];
  /** It grows from the one time until the other. */
  formed: number;
  spent: number;
  /** By point, the nearest of its own, and the gap from its moat to that point when it was formed. Not for one point. */
  nearest?: { from: Int32Array; gap: Float64Array };
}

/** What is next for a component: it touches `point`, which `other` holds, or else it stops growing. */
interface Event {
  component: Component;
  time: number;
  point: number;
  other?: Component;
}

/** `penalties` has one entry for each point but the root. Each event takes O(n). */
export function growMoats({ root, edge }: Metric, penalties: readonly number[]): Moats {
  const owners: Component[] = [...penalties, 0].map((spent, point) => ({ points: [point], formed: 0, spent }));
  /** The moats round each point, without its present component's. */
  const depths = new Float64Array(root + 1);
  const moats: Moats = { forest: owners.map(() => []), width: 0 };
  const events = new Map<Component, Event>();
  let now = 0;

  const grown = ({ formed, spent }: Component): number => Math.min(now, spent) - formed;
  const isGrowing = ({ formed, spent }: Component): boolean => spent > formed;
  const fromOf = ({ nearest, points }: Component, to: number): number => nearest?.from[to] ?? points[0];
  const gapOf = (of: Component, to: number): number =>
    (of.nearest?.gap[to] ?? edge(of.points[0], to) - depths[of.points[0]]) - grown(of);

  /** Each pair is foreseen by the later formed of the two, so the older need not be told. */
  function foresee(component: Component): void {
    let next: Event = { component, time: isGrowing(component) ? component.spent : Infinity, point: root };
    for (let point = 0; point <= root; point++) {
      const other = owners[point];
      if (other === component) continue;
      const gap = gapOf(component, point) - depths[point] - grown(other);
      const time = gap <= 0 ? now : now + gap / (+isGrowing(component) + +isGrowing(other));
      if (time < next.time) next = { component, time, point, other };
    }
    events.set(component, next);
  }

  function replace(parts: readonly Component[]): void {
    const points = parts.flatMap((part) => part.points);
    const unspent = parts.reduce((sum, part) => sum + Math.max(0, part.spent - now), 0);
    const whole: Component = { points, formed: now, spent: parts.includes(owners[root]) ? now : now + unspent };
    if (points.length > 1) whole.nearest = nearestOf(parts[0], parts.at(-1) ?? parts[0]);
    for (const part of parts) {
      moats.width += grown(part);
      for (const point of part.points) depths[point] += grown(part);
      events.delete(part);
    }
    for (const point of points) owners[point] = whole;
    foresee(whole);
  }

  function nearestOf(a: Component, b: Component): Component["nearest"] {
    const nearest = { from: new Int32Array(root + 1), gap: new Float64Array(root + 1) };
    for (let to = 0; to <= root; to++) {
      const byA = gapOf(a, to);
      const byB = gapOf(b, to);
      nearest.from[to] = fromOf(byA <= byB ? a : b, to);
      nearest.gap[to] = Math.min(byA, byB);
    }
    return nearest;
  }

  owners.forEach(foresee);
  for (;;) {
    const next = earliestOf(events.values());
    if (next === undefined) return moats;
    const { component, time, point, other } = next;
    if (other && owners[point] !== other) {
      foresee(component);
      continue;
    }
    now = time;
    if (other) {
      moats.forest[point].push(fromOf(component, point));
      moats.forest[fromOf(component, point)].push(point);
    }
    replace(other ? [component, other] : [component]);
  }
}

function earliestOf(events: Iterable<Event>): Event | undefined {
  let earliest: Event | undefined;
  for (const event of events) if (event.time < (earliest?.time ?? Infinity)) earliest = event;
  return earliest;
}

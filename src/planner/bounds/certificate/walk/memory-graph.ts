// The ng-route relaxation (Baldacci, Mingozzi and Roberti): a walk may return to a site unless it remembers it, and it
// remembers a site for as long as every site since has that one on its list.
import type { Relaxation } from "../relaxation.js";

const NEAREST = 8;
const MOST_REMEMBERED = 12;
const BATCHES = 6;
const REMEMBERED_PER_BATCH = 20;

/** A node is a site and what the walk remembers there. Node i, for each site i, remembers nothing. */
export interface MemoryGraph {
  siteOf: Int32Array;
  /** Node v's arcs are those from `firstArc[v]` up to `firstArc[v + 1]`. */
  firstArc: Int32Array;
  heads: Int32Array;
  arcSeconds: Float64Array;
  /** The sites to which each site has arcs. A leg to any other forgets everything, and only a proof tries those. */
  successors: readonly (readonly number[])[];
}

export function stepsPerSweep({ heads }: MemoryGraph): number {
  return 2 * heads.length;
}

/** Which legs are worth an arc, and which sites worth remembering. Both grow as walks show the need. */
export class Neighbourhoods {
  private readonly successors: Set<number>[];
  private readonly remembered: number[][];

  constructor(private readonly day: Relaxation) {
    const { size, legs } = day;
    const sites = Array.from({ length: size }, (_, site) => site);
    this.successors = sites.map((from) => {
      const row = legs.subarray(from * size, (from + 1) * size);
      const radius = row.toSorted()[Math.min(size - 1, NEAREST)];
      const near = sites.filter((to) => to !== from && row[to] <= radius).sort((a, b) => row[a] - row[b]);
      return new Set(near.slice(0, NEAREST));
    });
    this.remembered = sites.map(() => []);
  }

  link(from: number, to: number): void {
    this.successors[from].add(to);
  }

  /** Rules out the first of `cycles`, a few at a time, until the graph has `mostArcs`. */
  grown(cycles: readonly (readonly number[])[], mostArcs: number): MemoryGraph {
    const waiting = cycles.toReversed();
    let graph = this.graph();
    for (let batch = 0; batch < BATCHES && waiting.length > 0 && graph.heads.length < mostArcs; batch++) {
      for (let added = 0; added < REMEMBERED_PER_BATCH && waiting.length > 0;)
        added += this.forbid(waiting.pop() ?? []);
      graph = this.graph();
    }
    return graph;
  }

  /** Rules out a return to a cycle's first site by way of the others, if their lists have room. Counts the entries. */
  private forbid([site, ...between]: readonly number[]): number {
    const lacking = [...new Set(between)].filter((other) => !this.remembered[other].includes(site));
    if (lacking.some((other) => this.remembered[other].length >= MOST_REMEMBERED)) return 0;
    for (const other of lacking) {
      this.remembered[other].push(site);
      this.link(other, site);
    }
    return lacking.length;
  }

  graph(): MemoryGraph {
    const { size, legs } = this.day;
    const successors = this.successors.map((sites) => [...sites]);
    // A memory is a set of bits that index the site's list.
    const nodes = successors.map((_, site) => ({ site, memory: 0 }));
    const nodeOf = new Map(nodes.map(({ site }) => [site, site]));
    const [firstArc, heads, arcSeconds]: number[][] = [[0], [], []];
    for (const { site, memory } of nodes) {
      const known = [site, ...this.remembered[site].filter((_, bit) => memory & (1 << bit))];
      for (const to of successors[site]) {
        if (known.includes(to)) continue;
        const kept = this.remembered[to].reduce((bits, other, bit) => bits | (+known.includes(other) << bit), 0);
        const head = nodeOf.get(kept * size + to) ?? nodes.push({ site: to, memory: kept }) - 1;
        nodeOf.set(kept * size + to, head);
        heads.push(head);
        arcSeconds.push(legs[site * size + to]);
      }
      firstArc.push(heads.length);
    }
    return {
      siteOf: Int32Array.from(nodes, ({ site }) => site),
      firstArc: Int32Array.from(firstArc),
      heads: Int32Array.from(heads),
      arcSeconds: Float64Array.from(arcSeconds),
      successors,
    };
  }
}

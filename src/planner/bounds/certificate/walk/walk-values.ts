// The walk's dynamic program: the least expected seconds and tolls still to pay, by the quota left and the node.
import type { Multipliers } from "../multipliers.js";
import type { Relaxation } from "../relaxation.js";
import type { MemoryGraph } from "./memory-graph.js";
import type { QuotaGrid } from "./quota-grid.js";

export class WalkValues {
  readonly nodes: number;
  /** By layer × nodes + node: from the end of a visit, and from its beginning. */
  readonly leaving: Float64Array;
  readonly arriving: Float64Array;
  /** By site: one more leg that it may take, which has no arc and forgets everything. Infinity: none. */
  readonly farSites: Int32Array;
  readonly farSeconds: Float64Array;
  /** By node, for the open layer: the part of `arriving` that lower layers settle. */
  private readonly settled: Float64Array;
  private layer = 0;
  private giveUpSeconds = 0;

  constructor(
    readonly day: Relaxation,
    readonly graph: MemoryGraph,
    readonly grid: QuotaGrid,
    readonly multipliers: Multipliers,
  ) {
    this.nodes = graph.siteOf.length;
    this.leaving = new Float64Array(this.nodes * grid.shortfalls.length);
    const home = Float64Array.from(graph.siteOf, (site) => day.home[site]);
    for (let row = 0; row < this.leaving.length; row += this.nodes) this.leaving.set(home, row);
    this.arriving = new Float64Array(this.leaving.length);
    this.farSites = new Int32Array(day.size);
    this.farSeconds = new Float64Array(day.size).fill(Infinity);
    this.settled = new Float64Array(this.nodes);
  }

  /** Layers are opened in rising order. `guess` gives each node's first value. */
  open(layer: number, guess: (node: number) => number): void {
    const { day, nodes, leaving, settled } = this;
    this.layer = layer;
    this.giveUpSeconds = this.secondsToGiveUp(layer);
    for (let node = 0; node < nodes; node++) {
      const site = this.graph.siteOf[node];
      const { values, probabilities } = this.grid.findings[site].units;
      let seconds = day.stopSeconds[site] + this.multipliers.tolls[site];
      for (let at = 0; at < values.length && layer > 0; at++) {
        seconds += probabilities[at] * leaving[Math.max(0, layer - values[at]) * nodes + node];
      }
      settled[node] = seconds;
      this.set(node, guess(node));
    }
  }

  /** A visit that brings nothing stays in its layer, so a layer takes sweeps. Returns the largest change. */
  sweep(): number {
    const row = this.layer * this.nodes;
    let largest = 0;
    for (let node = this.nodes - 1; node >= 0; node--) {
      const seconds = this.bestFrom(node);
      largest = Math.max(largest, Math.abs(seconds - this.leaving[row + node]));
      this.set(node, seconds);
    }
    return largest;
  }

  /** The most by which a value of the open layer is above that of its best next move. */
  excess(): number {
    const row = this.layer * this.nodes;
    let most = 0;
    for (let node = 0; node < this.nodes; node++) most = Math.max(most, this.leaving[row + node] - this.bestFrom(node));
    return most;
  }

  /** A crew's best first site, or -1 if it had better stay home, and the cost of its day. */
  startOf(crew: number): { site: number; seconds: number } {
    const layer = this.grid.starts[crew];
    const best = { site: -1, seconds: this.secondsToGiveUp(layer) };
    this.day.outs[crew].forEach((out, site) => {
      const seconds = out + this.arriving[layer * this.nodes + site];
      if (seconds < best.seconds) Object.assign(best, { site, seconds });
    });
    return best;
  }

  /** In the open layer. */
  byFarLeg(site: number): number {
    return this.farSeconds[site] + this.arriving[this.layer * this.nodes + this.farSites[site]];
  }

  secondsToGiveUp(layer: number): number {
    return this.multipliers.price * this.grid.shortfalls[layer];
  }

  /** Doing a job beats leaving it if it is shorter than this. */
  longestJob(layer: number, node: number): number {
    const gain = this.leaving[layer * this.nodes + node] - this.leaving[Math.max(0, layer - 1) * this.nodes + node];
    return gain + this.day.skipSeconds[this.graph.siteOf[node]];
  }

  private bestFrom(node: number): number {
    const { firstArc, heads, arcSeconds, siteOf } = this.graph;
    const { arriving } = this;
    const row = this.layer * this.nodes;
    let best = Math.min(this.day.home[siteOf[node]] + this.giveUpSeconds, this.byFarLeg(siteOf[node]));
    for (let arc = firstArc[node], end = firstArc[node + 1]; arc < end; arc++) {
      const seconds = arcSeconds[arc] + arriving[row + heads[arc]];
      if (seconds < best) best = seconds;
    }
    return best;
  }

  private set(node: number, seconds: number): void {
    const { layer, nodes, leaving } = this;
    const { chanceOfNothing, jobs } = this.grid.findings[this.graph.siteOf[node]];
    leaving[layer * nodes + node] = seconds;
    let mean = this.settled[node] + (layer === 0 ? seconds : chanceOfNothing * seconds);
    if (jobs.values.length > 0) {
      const longest = this.longestJob(layer, node);
      const after = layer === 0 ? 0 : leaving[(layer - 1) * nodes + node];
      for (let at = 0; at < jobs.values.length; at++) {
        mean += jobs.probabilities[at] * (after + Math.min(longest, jobs.values[at]));
      }
    }
    this.arriving[layer * nodes + node] = mean;
  }
}

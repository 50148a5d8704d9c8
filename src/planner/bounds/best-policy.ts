// The paper's OPT (section 2.1), by backward induction over the sites visited, the last of them, and the progress.
import type { Vehicle } from "../../driving/vehicle.js";
import type { Instance } from "../instance.js";
import type { Finding, Progress } from "./progress.js";

/** The sites that a policy may visit. Sets of them are bits that index `sites`. */
export interface Ground {
  sites: readonly number[];
  /** It may stop short of the quota only when it has been to all of these. */
  useful: number;
  /** It may stop only when it has been to all of these. */
  required: number;
}

/** A state of progress, with all that has been worked out for it. */
interface Node<State> {
  state: State;
  secondsToStop: number;
  secondsToStopExhausted: number;
  findings: Finding<Node<State>>[][];
  /** The expected seconds from arriving at a site, by the set visited before and that site. NaN until known. */
  afterArrival: Float64Array;
}

export function bestPolicySeconds<State>(
  { legSeconds, stopSeconds }: Instance,
  vehicle: Vehicle,
  { sites, useful, required }: Ground,
  progress: Progress<State>,
): number {
  const size = sites.length;
  // The place after the sites is the start, and a crew that never leaves it has no way home.
  const legs = [...sites, vehicle.start].map((from) => sites.map((to) => legSeconds(from, to) + stopSeconds[to]));
  const home = [...sites.map((site) => vehicle.homeSeconds[site]), 0];
  const nodes = new Map<string, Node<State>>();

  function nodeOf(state: State): Node<State> {
    const key = progress.keyOf(state);
    const node = nodes.get(key) ?? {
      state,
      secondsToStop: progress.secondsToStop(state, false),
      secondsToStopExhausted: progress.secondsToStop(state, true),
      findings: [],
      afterArrival: new Float64Array(size << size).fill(NaN),
    };
    nodes.set(key, node);
    return node;
  }

  function findingsAt(site: number, node: Node<State>): Finding<Node<State>>[] {
    return (node.findings[site] ??= progress.findingsAt(sites[site], node.state).map(({ chance, choices }) => ({
      chance,
      choices: choices.map(({ seconds, state }) => ({ seconds, state: nodeOf(state) })),
    })));
  }

  function secondsToGo(visited: number, place: number, node: Node<State>): number {
    const toStop = useful & ~visited ? node.secondsToStop : node.secondsToStopExhausted;
    let best = required & ~visited ? Infinity : toStop + home[place];
    for (let site = 0; site < size; site++) {
      const leg = legs[place][site];
      if (leg < best && !(visited & (1 << site))) best = Math.min(best, leg + afterArrival(visited, site, node));
    }
    return best;
  }

  function afterArrival(visited: number, site: number, node: Node<State>): number {
    const known = node.afterArrival[visited * size + site];
    if (!Number.isNaN(known)) return known;
    let mean = 0;
    for (const { chance, choices } of findingsAt(site, node)) {
      let best = Infinity;
      for (const { seconds, state } of choices) {
        best = Math.min(best, seconds + secondsToGo(visited | (1 << site), site, state));
      }
      mean += chance * best;
    }
    return (node.afterArrival[visited * size + site] = mean);
  }

  return secondsToGo(0, size, nodeOf(progress.start));
}

// Seeded inputs for the parts of the paper's algorithms, and their answers by brute force.
import type { Random } from "../../src/model/random.js";
import type { Network } from "../../src/planner/paper/network.js";
import type { Prizes } from "../../src/planner/paper/quota-tour/prizes.js";
import { ordersOf, subsetsOf, sumOf, upTo } from "./enumeration.js";

/** The last point is the root. */
export function networkAmong(points: number[][]): Network {
  const leg = (from, to) => Math.hypot(points[from][0] - points[to][0], points[from][1] - points[to][1]);
  return { root: points.length - 1, leg };
}

/** Vertices in the unit square, with the root in its middle. */
export function randomPlane(random: Random, size: number): Network {
  return networkAmong([...upTo(size).map(() => [random(), random()]), [0.5, 0.5]]);
}

/** Asymmetric, not a metric, and with some legs between vertices missing. */
export function randomRoads(random: Random, size: number): Network {
  const length = (from, to) => (from === to ? 0 : from < size && to < size && random() < 0.2 ? Infinity : random());
  const legs = upTo(size + 1).map((from) => upTo(size + 1).map((to) => length(from, to)));
  return { root: size, leg: (from, to) => legs[from][to] };
}

export function randomPrizes(random: Random, network: Network, most = 1): Prizes {
  const vertices = upTo(network.root);
  return { network, vertices, profits: vertices.map(() => most * (0.05 + 0.95 * random())) };
}

export function roundTrip({ root, leg }: Network, vertices: readonly number[]): number {
  return sumOf(upTo(vertices.length + 1), (at) => leg(vertices[at - 1] ?? root, vertices[at] ?? root));
}

/** Each subset of `vertices`, with the length of its shortest tour. */
export function everyTour(network: Network, vertices: readonly number[] = upTo(network.root)) {
  return subsetsOf(vertices).map((set) => ({
    set,
    length: Math.min(...ordersOf(set).map((order) => roundTrip(network, order))),
  }));
}

/** The optimum of Orienteering. */
export function mostProfit({ network, vertices, profits }: Prizes, budget: number): number {
  const fitting = everyTour(network, vertices).filter(({ length }) => length <= budget);
  return Math.max(...fitting.map(({ set }) => sumOf(set, (vertex) => profits[vertex])));
}

import type { Vehicle } from "../../driving/vehicle.js";
import { crewsOf, pinsOf } from "../../model/crews.js";
import type { Instance, Route } from "../instance.js";

/** The sites that are pinned to a crew, in their order. */
export function pinnedTo({ problem, sites }: Instance, { crewId }: Vehicle): { route: Route; firstCount: number } {
  const crew = crewsOf(problem).find(({ id }) => id === crewId);
  const route = (crew ? pinsOf(crew) : []).map((pinned) => sites.findIndex(({ id }) => id === pinned));
  return { route, firstCount: crew?.firstStops?.length ?? 0 };
}

/** Keeps a crew's pinned stops in their order, and its first stops before all others. */
export class Pins {
  private readonly rankOf: Map<number, number>;
  /** The rank of a site that is not pinned: just after the first stops. */
  private readonly freeRank: number;
  /** By position: the highest rank so far. */
  readonly highest: Float64Array;

  private constructor({ route, firstCount }: ReturnType<typeof pinnedTo>, positions: number) {
    this.rankOf = new Map(route.map((site, index) => [site, index + 1]));
    this.freeRank = firstCount + 0.5;
    this.highest = new Float64Array(positions);
  }

  /** Undefined for a crew with none. */
  static of(instance: Instance, vehicle: Vehicle, positions: number): Pins | undefined {
    const pinned = pinnedTo(instance, vehicle);
    return pinned.route.length > 0 ? new Pins(pinned, positions) : undefined;
  }

  /** Takes in the stop at `position`, unless it comes too late. */
  admit(position: number, place: number, isTip: boolean): boolean {
    const rank = this.rankOf.get(place);
    this.highest[position] = Math.max(this.highest[position - 1], isTip ? 0 : (rank ?? this.freeRank));
    return rank === undefined || rank > this.highest[position - 1];
  }
}

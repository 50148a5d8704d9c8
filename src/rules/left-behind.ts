import type { Journey, Leg } from "./journey.js";
import { MOST_VISITS } from "./unloading.js";

/** The sites at which a van filled up, and whether it goes back for the rest. */
export class LeftBehind {
  /** For each such site, how many times the van has filled up there. */
  private readonly visits = new Map<number, number>();

  constructor(private readonly journey: Journey) {}

  has(place: number): boolean {
    return this.visits.has(place);
  }

  /** Takes note of a report on a site. A crew that has driven on goes back to required sites alone. */
  record(place: number | undefined, isMoreLeft: boolean): void {
    const { isRequired } = this.journey.day.vehicle.network;
    for (const other of this.visits.keys()) {
      if (other === place ? !isMoreLeft : !isRequired[other]) this.visits.delete(other);
    }
    if (place !== undefined && isMoreLeft) this.visits.set(place, (this.visits.get(place) ?? 0) + 1);
  }

  /** Always to a required site. To another, if its stop says so and the quota or its price still asks for it. */
  legBack(isQuotaOpen: boolean): Leg | undefined {
    const { stops, positions, vehicle, problem } = this.journey.itinerary;
    for (const [place, visits] of this.visits) {
      const isWanted = isQuotaOpen || Boolean(problem.sites[place].skipSeconds);
      const pays = vehicle.network.isRequired[place] || (isWanted && stops[positions[place]]?.returnForRest);
      const leg = pays && visits < MOST_VISITS ? this.journey.legTo(place) : "full";
      if (typeof leg !== "string") return leg;
    }
    return undefined;
  }
}

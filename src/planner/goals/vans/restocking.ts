import type { Vehicle } from "../../../driving/vehicle.js";
import type { StopRules } from "../../../rules/itinerary.js";
import type { Instance, Route } from "../../instance.js";
import { isLess } from "../../ranking.js";
import { returnSecondsOf, secondsByTip } from "../../timetable/loads.js";
import { RoomGrid, type Amounts } from "./room-grid.js";

/** What a quota makes of a route. The default is for a route whose every stop is made. */
export interface Prospects {
  /** How likely the crew is to get as far as a site. Left out: it is sure to. */
  chanceOfVisit?: ReadonlyMap<number, number>;
  /** What a unit that is left behind costs to fetch elsewhere. */
  secondsPerUnit: number;
}

type Numbers = Pick<StopRules, "unloadBelow" | "returnForRest">;

/**
 * When to unload along a given order, by backward induction over the stop and the room left: "optimal restocking"
 * (Yang, Mathur and Ballou 2000). The best rule unloads first if the room is below a threshold. It is optimal where
 * every stop is required and there is no clock. A quota enters as a chance of going on that ignores the load.
 */
export class Restocking {
  /** Effort spent so far, in the budget's steps. */
  work = 0;
  private readonly grid: RoomGrid;
  /** By cells of room: the seconds to go on leaving a stop, and on coming to it. */
  private readonly leaving: Float64Array;
  private readonly coming: Float64Array;

  /** `sites` are those that routes may hold. */
  constructor(
    private readonly instance: Instance,
    private readonly vehicle: Vehicle,
    sites: Route,
    mostCells: number,
  ) {
    this.grid = new RoomGrid(instance, vehicle, sites, mostCells);
    [this.leaving, this.coming] = [0, 1].map(() => new Float64Array(this.grid.full + 1));
  }

  numbersFor(route: Route, prospects: Prospects): Numbers[] {
    const numbers: Numbers[] = [];
    this.secondsOf(route, prospects, numbers);
    return numbers;
  }

  /** The expected seconds under the best rule, with what is left behind at its price. It fills in `numbers`. */
  secondsOf(
    route: Route,
    { chanceOfVisit, secondsPerUnit }: Prospects = { secondsPerUnit: 0 },
    numbers?: Numbers[],
  ): number {
    const { instance, vehicle, grid, leaving, coming } = this;
    const finite = (seconds: number): number => Math.min(seconds, instance.forbiddenSeconds);
    leaving.fill(finite(vehicle.homeSeconds[route.at(-1) ?? vehicle.start]));
    for (let index = route.length - 1; index >= 0; index--) {
      const [before, site] = [index > 0 ? route[index - 1] : vehicle.start, route[index]];
      const amounts = grid.amountsAt(site);
      const lossPerCell = grid.cellSize * (secondsPerUnit + (instance.skipSeconds[site] / amounts.mean || 0));
      const returnSeconds = returnSecondsOf(vehicle, site);
      const returns =
        returnSeconds !== undefined &&
        (instance.isRequired[site] === 1 || this.paysToReturn(amounts, returnSeconds, lossPerCell));
      this.comeTo(amounts, returns ? returnSeconds : undefined, lossPerCell);

      const stop = instance.stopSeconds[site];
      const direct = finite(instance.legSeconds(before, site)) + stop;
      const byTip = secondsByTip(vehicle, before, site) + stop + coming[grid.full];
      // A full van goes on only to a required site that is likely to be empty.
      let below = instance.isRequired[site] && isLess(direct + coming[0], byTip) ? 0 : 1;
      while (below > 0 && below < grid.full && isLess(byTip, direct + coming[below])) below++;
      const onward = (chanceOfVisit?.get(site) ?? 1) / (chanceOfVisit?.get(before) ?? 1);
      const [goesOn, home] = [onward < 1 ? onward : 1, finite(vehicle.homeSeconds[before])];
      for (let room = 0; room <= grid.full; room++) {
        leaving[room] =
          goesOn * (room < below && byTip < Infinity ? byTip : direct + coming[room]) + (1 - goesOn) * home;
      }
      const unloadBelow = Math.max(0, grid.isExact ? below : below - 0.5) * grid.cellSize;
      if (numbers) numbers[index] = { unloadBelow, ...(returns && { returnForRest: true }) };
      this.work += 100 + 1.5 * (amounts.cells.length + 2) * grid.full;
    }
    return leaving[grid.full - Math.round(vehicle.startLoad / grid.cellSize)];
  }

  /** Fills `coming` from `leaving`. With `returnSeconds` the van comes back for the rest. Otherwise that is lost. */
  private comeTo({ cells, chances }: Amounts, returnSeconds: number | undefined, lossPerCell: number): void {
    const { leaving, coming } = this;
    const { full } = this.grid;
    coming.fill(0);
    for (let outcome = 0; outcome < cells.length; outcome++) {
      const chance = chances[outcome];
      const fits = Math.min(cells[outcome], full + 1) | 0;
      for (let room = fits; room <= full; room++) coming[room] += chance * leaving[room - fits];
      for (let room = 0; room < fits; room++) {
        coming[room] += chance * this.afterOverflow(cells[outcome] - room, returnSeconds, lossPerCell);
      }
    }
  }

  private afterOverflow(rest: number, returnSeconds: number | undefined, lossPerCell: number): number {
    if (returnSeconds === undefined) return rest * lossPerCell + this.leaving[0];
    const trips = Math.ceil(rest / this.grid.full);
    return trips * returnSeconds + this.leaving[trips * this.grid.full - rest];
  }

  /** Over all the ways in which the van may overflow here, with any room as likely as another. */
  private paysToReturn({ cells, chances }: Amounts, returnSeconds: number, lossPerCell: number): boolean {
    let saved = 0;
    cells.forEach((amount, outcome) => {
      for (let room = 1; room < amount && room <= this.grid.full; room++) {
        const rest = amount - room;
        saved +=
          chances[outcome] *
          (this.afterOverflow(rest, undefined, lossPerCell) - this.afterOverflow(rest, returnSeconds, 0));
      }
    });
    return saved > 0;
  }
}

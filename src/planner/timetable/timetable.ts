import type { Vehicle } from "../../driving/vehicle.js";
import { jobsApart, type Visits } from "../appraisal.js";
import type { Instance, Route, Routes } from "../instance.js";
import { surchargeOf } from "../penalties.js";
import { Stops } from "./stops.js";

/** In `Timetable.afterQuota`: the crew makes no more stops. */
export const HOME = 0;

/** For a surrogate: the crew may run over its shift by `leeway`, and looks only a few stops ahead for one that pays. */
export interface Roughly {
  leeway: number;
}

const ROUGH_LOOK_AHEAD = 3;

/**
 * A crew's stops, and how its day ends if the quota is met at each of them. It then still makes the required stops
 * ahead and those that pay, and drives on until a road leads home.
 */
export class Timetable extends Stops {
  /** The stops that `close` has had to look at again, as a measure of effort. */
  work = 0;
  /** Set by `close`, for a quota that is met at each position: where the crew goes next, and when its day is over. */
  readonly afterQuota: Int32Array;
  readonly finish: Float64Array;
  /** What that day costs. */
  readonly cost: Float64Array;
  /** What each stop is worth after the quota, with those that it leads on to. */
  readonly paysUpTo: Float64Array;
  /** The next position that is worth a thought after the quota, and the credits of those that the crew makes. */
  private readonly option: Int32Array;
  private readonly creditAhead: Float64Array;
  /** How many options the crew chooses among. 0: it takes the next, and a search must drop those that do not pay. */
  private readonly lookAhead: number;

  constructor(instance: Instance, vehicle: Vehicle, visits: Visits = jobsApart(instance), roughly?: Roughly) {
    super(instance, vehicle, visits, roughly?.leeway);
    [this.afterQuota, this.option] = [0, 1].map(() => new Int32Array(this.places.length));
    [this.finish, this.cost, this.paysUpTo, this.creditAhead] = [0, 1, 2, 3].map(
      () => new Float64Array(this.places.length),
    );
    const rough = vehicle.quota > 0 ? ROUGH_LOOK_AHEAD : 0;
    this.lookAhead = !instance.hasPrices ? 0 : roughly ? rough : Infinity;
  }

  fill(route: Route): this {
    this.length = 0;
    for (const site of route) this.add(site);
    return this.close();
  }

  close(): this {
    const { places, afterQuota, finish, credited, creditAhead, length, instance, vehicle } = this;
    let option = HOME;
    let isBound = false;
    let lastWindow = instance.hasHours ? Infinity : 0;
    for (let position = length; position >= 0; position--) {
      const place = places[position];
      this.option[position] = option;
      let next = this.lookAhead > 0 ? this.bestAfter(position, isBound) : option;
      if (vehicle.homeSeconds[place] === Infinity && position < length) {
        if (next === HOME || instance.legSeconds(place, places[next]) === Infinity) next = position + 1;
      }
      afterQuota[position] = next;
      finish[position] = Math.min(this.finishFrom(position, lastWindow), instance.forbiddenSeconds);
      creditAhead[position] = next === HOME ? 0 : credited[next] - credited[next - 1] + creditAhead[next];
      const seconds = finish[position] - vehicle.startSeconds;
      const surcharge = position > 0 || next !== HOME ? surchargeOf(vehicle, seconds, instance.evenSeconds) : 0;
      this.cost[position] = seconds + surcharge - credited[position] - creditAhead[position];

      const isTip = place >= instance.sites.length;
      // An unloading is for the sites that follow it.
      if (
        isTip
          ? option !== HOME && places[option] < instance.sites.length
          : instance.isRequired[place] || instance.gain[place] > 0
      )
        option = position;
      if (instance.isRequired[place]) isBound = true;
      if (position > lastWindow && instance.open[place]) lastWindow = position;
    }
    return this;
  }

  /** The route as far as `position`, and after it the stops that the crew makes if its quota is met there. */
  routeEndingAt(position: number): number[] {
    const route = this.route.slice(0, position);
    for (let next = this.afterQuota[position]; next !== HOME; next = this.afterQuota[next])
      route.push(this.places[next]);
    return route;
  }

  /** The option that pays best, as the rules choose it. Sets `paysUpTo`. With `isBound`, a required stop lies ahead. */
  private bestAfter(position: number, isBound: boolean): number {
    const { places, option, paysUpTo, credited, instance, vehicle } = this;
    const { legSeconds, stopSeconds, isRequired, sites } = instance;
    const homeFrom = (place: number): number =>
      vehicle.homeSeconds[place] < Infinity ? vehicle.homeSeconds[place] : 0;
    const here = places[position];
    const callOut = position === 0 ? vehicle.callOutSeconds : 0;
    let best = isBound ? option[position] : HOME;
    let bestGain = isBound ? -instance.forbiddenSeconds : 0;
    for (let next = option[position], left = this.lookAhead; next !== HOME && left > 0; next = option[next], left--) {
      const place = places[next];
      const gain =
        paysUpTo[next] - (legSeconds(here, place) + stopSeconds[place] + homeFrom(place) - homeFrom(here) + callOut);
      if (gain > bestGain) [best, bestGain] = [next, gain];
      this.work++;
      if (isRequired[place] || place >= sites.length) break;
    }
    const jobSeconds = this.visits.visitSeconds[here] - stopSeconds[here];
    if (position > 0) paysUpTo[position] = credited[position] - credited[position - 1] - jobSeconds + bestGain;
    return best;
  }

  /** Drives on only until the rest of the day is known: the crew is back on its timetable, or no window is left. */
  private finishFrom(position: number, lastWindow: number): number {
    const { places, afterQuota, ready, finish } = this;
    if (afterQuota[position] === position + 1) return finish[position + 1];
    const day = this.dayAt(position);
    for (let next = afterQuota[position]; next !== HOME; next = afterQuota[next], this.work++) {
      if (!day.advance(places[next], this.visits.visitSeconds[places[next]])) return Infinity;
      const isOnTimetable = day.seconds === ready[next] && day.breaksTaken === this.breaksTaken[next];
      if (isOnTimetable || next >= lastWindow) return finish[next] + (day.seconds - ready[next]);
    }
    return day.homeAt();
  }
}

export function timetablesOf(instance: Instance, routes: Routes, visits = jobsApart(instance)): Timetable[] {
  return instance.vehicles.map((vehicle, crew) => new Timetable(instance, vehicle, visits).fill(routes[crew] ?? []));
}

import { BEFORE, gapIndex, type OpenNeed } from "../needs/need.js";
import type { Fleet } from "./fleet.js";
import type { Legs } from "./legs.js";
import { excess, OVERTIME } from "./overtime.js";
import type { SkillPools } from "./skill-pools.js";

/** A van that is a whole load over costs this many usual round trips. */
const TRIPS_PER_LOAD_OVER = 4;

/** From the base through some sites and back. */
export interface Trip {
  day: number;
  stops: number[];
  /** To each stop, and home from the last. */
  legs: number[];
  seconds: number;
  load: number;
}

/** One of a site's visits: before which of a trip's stops it goes, and what it takes away. */
export interface Placing {
  trip: Trip;
  position: number;
  load: number;
}

/** What the days cost, beyond their seconds. */
export interface DayCosts {
  /** For each day, what a second of its driving counts. */
  weights: number[];
  /** What one more stop adds today, where there are `stops` already. */
  ofStopToday: (stops: number) => number;
}

/** Which sites are visited on which of the days ahead, in rough trips, with every amount and job at its mean. */
export class Rota {
  /** Each day's trips. Some may be empty. */
  readonly trips: Trip[][];
  readonly placings: Placing[][];
  /** Of the trips, and of the needs of the sites that are placed. */
  cost = 0;
  stopsToday = 0;
  private readonly tripSeconds: Float64Array;
  private readonly tripCounts: Int32Array;
  private readonly secondsPerUnitOver: number;

  constructor(
    readonly needs: OpenNeed[],
    readonly legs: Legs,
    readonly fleet: Fleet,
    readonly days: DayCosts,
    readonly pools: SkillPools,
  ) {
    const { weights } = days;
    this.trips = weights.map(() => []);
    this.placings = needs.map(() => []);
    this.tripSeconds = new Float64Array(weights.length);
    this.tripCounts = new Int32Array(weights.length);
    const roundTrip = needs.reduce((sum, _, site) => sum + 2 * legs.between(site, legs.base), 0) / needs.length;
    this.secondsPerUnitOver = (TRIPS_PER_LOAD_OVER * (roundTrip + fleet.unloadSeconds)) / fleet.capacity;
  }

  /** The crews' time on a day. Each crew's last unloading is not counted. */
  secondsOn(day: number, moreTrips = 0): number {
    const unloadings = Math.max(0, this.tripCounts[day] + moreTrips - this.fleet.crews);
    return this.tripSeconds[day] + unloadings * this.fleet.unloadSeconds;
  }

  emptyTripOn(day: number): Trip {
    const trips = this.trips[day];
    const found = trips.find(({ stops }) => stops.length === 0);
    return found ?? trips[trips.push({ day, stops: [], legs: [0], seconds: 0, load: 0 }) - 1];
  }

  /** What one more stop would add to the cost, but for its load and its skills. */
  costOfTime(trip: Trip, detour: number, atSite: number): number {
    const { day, stops, seconds } = trip;
    const { daySeconds, longestSeconds, crews } = this.fleet;
    const before = this.secondsOn(day);
    const unloading = stops.length === 0 ? this.secondsOn(day, 1) - before : 0;
    const added = detour + atSite;
    const overDay = excess(before + added + unloading, daySeconds) - excess(before, daySeconds);
    const overShift = crews > 1 ? excess(seconds + added, longestSeconds) - excess(seconds, longestSeconds) : 0;
    const ofStop = day === 0 ? this.days.ofStopToday(this.stopsToday) : 0;
    return ofStop + this.days.weights[day] * detour + atSite + unloading + OVERTIME * (overDay + overShift);
  }

  costOfLoad({ load }: Trip, more: number): number {
    const { capacity } = this.fleet;
    return this.secondsPerUnitOver * (excess(load + more, capacity) - excess(load, capacity));
  }

  place(site: number, placings: Placing[]): void {
    for (const { trip, position, load } of placings) {
      const { stops, legs } = trip;
      const there = this.legs.between(site, stops[position - 1] ?? this.legs.base);
      const on = this.legs.between(site, stops[position] ?? this.legs.base);
      const detour = there + on - legs[position];
      this.cost += this.costOfTime(trip, detour, this.needs[site].seconds) + this.costOfLoad(trip, load);
      this.cost += this.pools.costOf(site, trip.day);
      this.pools.book(site, trip.day, 1);
      if (stops.length === 0) this.tripCounts[trip.day]++;
      if (trip.day === 0) this.stopsToday++;
      stops.splice(position, 0, site);
      legs.splice(position, 1, there, on);
      this.add(trip, detour + this.needs[site].seconds, load);
    }
    this.placings[site] = placings;
    this.cost += this.costOfGaps(site);
  }

  /** Takes out all of a site's visits. Placing what it gives puts them back. */
  remove(site: number): Placing[] {
    this.cost -= this.costOfGaps(site);
    const removed = this.placings[site].map(({ trip, load }) => {
      const { stops, legs } = trip;
      const position = stops.indexOf(site);
      stops.splice(position, 1);
      const past = this.legs.between(stops[position - 1] ?? this.legs.base, stops[position] ?? this.legs.base);
      const [there, on] = legs.splice(position, 2, past);
      if (stops.length === 0) this.tripCounts[trip.day]--;
      if (trip.day === 0) this.stopsToday--;
      this.add(trip, past - there - on - this.needs[site].seconds, -load);
      this.cost -= this.costOfTime(trip, there + on - past, this.needs[site].seconds) + this.costOfLoad(trip, load);
      this.pools.book(site, trip.day, -1);
      this.cost -= this.pools.costOf(site, trip.day);
      return { trip, position, load };
    });
    this.placings[site] = [];
    return removed;
  }

  private add(trip: Trip, seconds: number, load: number): void {
    trip.seconds += seconds;
    trip.load += load;
    this.tripSeconds[trip.day] += seconds;
  }

  private costOfGaps(site: number): number {
    const [{ cost }, days] = [this.needs[site], this.trips.length];
    let [sum, from] = [0, BEFORE];
    for (const { trip } of this.placings[site]) {
      sum += cost[gapIndex(days, from, trip.day)];
      from = trip.day;
    }
    return sum + cost[gapIndex(days, from, days)];
  }
}

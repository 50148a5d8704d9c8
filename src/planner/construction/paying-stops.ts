import type { Routes, Instance } from "../instance.js";
import { timetablesOf } from "../timetable/timetable.js";
import { completed, NEGLIGIBLE_CHANCE } from "./complete.js";

/** A long tour is tried at about this many lengths. */
const CUTS_TRIED = 24;

/**
 * `completed`, with each tour cut where going on no longer pays. More stops are not always free: a shortfall may be
 * priced below what it takes to make it up, and a crew may drive on for a quota that another is about to meet.
 */
export function completedWhileItPays(instance: Instance, start: Routes, costOf: (routes: Routes) => number): Routes {
  const whole = completed(instance, start);
  const cutTo = (lengths: readonly number[]): Routes => {
    const cut = whole.map((route, crew) => route.filter((site, at) => at < lengths[crew] || instance.isRequired[site]));
    return timetablesOf(instance, cut).map((timetable) => timetable.route);
  };
  const lengths = start.map((route, crew) => Math.min(route.length, whole[crew].length));

  timetablesOf(instance, whole).forEach(({ length, ready }, crew) => {
    const step = Math.ceil(length / CUTS_TRIED) || 1;
    const cuts = Array.from({ length: Math.ceil(length / step) }, (_, index) => index * step);
    const tried = [...new Set([...cuts, lengths[crew], length])];
    const costs = tried.map((cut) => costOf(cutTo(lengths.with(crew, cut))));
    // A reserve costs next to nothing, and stays.
    const least = Math.min(...costs);
    const affordable = least + 1e-14 * Math.abs(least) + NEGLIGIBLE_CHANCE * ready[length];
    lengths[crew] = Math.max(...tried.filter((_, index) => costs[index] <= affordable));
  });
  return cutTo(lengths);
}

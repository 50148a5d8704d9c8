import { CrewDay, isWithinShift } from "../../driving/crew-day.js";
import { vehiclesOf, type Vehicle } from "../../driving/vehicle.js";
import type { Place } from "../../model/place.js";
import { swappedComplaint } from "../../model/swapped.js";
import type { Routes, Instance } from "../instance.js";
import { reachableBy } from "../reachable.js";
import type { ToursForecast } from "../forecast/simulated.js";

/** A quota that is met less often than this gets a warning. */
const USUALLY = 0.99;
const SITES_NAMED = 10;

export function warningsOf(instance: Instance, routes: Routes, { tours }: ToursForecast): string[] {
  return [...swappedWarnings(instance), ...quotaWarnings(instance, tours), ...leftOutWarnings(instance, routes)];
}

function* swappedWarnings({ problem: { depot, travel }, sites }: Instance): Generator<string> {
  if (travel.kind !== "straightLine") return;
  const onEarth = ({ lat = NaN, lon = NaN }: Place): { lat: number; lon: number } => ({ lat, lon });
  const complaints = sites.flatMap((site) => {
    const complaint = swappedComplaint(onEarth(depot), onEarth(site));
    return complaint === undefined ? [] : [`Site "${site.id}": ${complaint}.`];
  });
  if (complaints.length > 0)
    yield complaints[0] + (complaints.length > 1 ? ` The same holds for ${complaints.length - 1} more.` : "");
}

function* quotaWarnings({ quotas, vehicles }: Instance, tours: ToursForecast["tours"]): Generator<string> {
  for (const { amount, crews } of quotas) {
    const { chanceOfQuota, expectedShortfall } = tours[crews[0]].forecast;
    if (chanceOfQuota >= USUALLY) continue;
    const whose = quotas.length > 1 ? `Crew ${vehicles[crews[0]].crewId}'s` : "The";
    const percent = chanceOfQuota < 0.01 ? "under 1" : Math.round(100 * chanceOfQuota);
    const how = chanceOfQuota < 1e-12 ? "cannot be met" : `is met on ${percent}% of days`;
    yield `${whose} quota of ${amount} ${how}: on average the day ends ${+expectedShortfall.toPrecision(3)} short.`;
  }
}

function* leftOutWarnings(instance: Instance, routes: Routes): Generator<string> {
  const routed = new Set(routes.flat());
  // The instance's own vehicles do not tell a skill that they lack from a road that is missing.
  const vehicles = vehiclesOf(instance.problem, instance.sites);
  const reachable = vehicles.map(reachableBy);
  const cutOff: string[] = [];
  for (const [site, { id }] of instance.sites.entries()) {
    if (routed.has(site)) continue;
    const isCutOff = !reachable.some((sites) => sites[site]);
    if (instance.isRequired[site]) yield `Required site "${id}" is left out: ${whyLeftOut(vehicles, site, isCutOff)}.`;
    else if (isCutOff) cutOff.push(`"${id}"`);
  }
  if (cutOff.length === 0) return;
  const more = cutOff.length > SITES_NAMED ? ` and ${cutOff.length - SITES_NAMED} more` : "";
  yield `Left out, since there is no way to drive there and back: ${cutOff.slice(0, SITES_NAMED).join(", ")}${more}.`;
}

function whyLeftOut(vehicles: readonly Vehicle[], site: number, isCutOff: boolean): string {
  const able = vehicles.filter(({ mayVisit }) => mayVisit(site));
  if (able.length === 0) return `no crew has all of its skills (${vehicles[0].network.sites[site].skills?.join(", ")})`;
  if (isCutOff) return "there is no way to drive there and back";
  const inTime = able.map((vehicle) => new CrewDay(vehicle)).filter((day) => day.advance(site));
  if (inTime.length === 0) return "no crew can get there while it is open";
  const fits = inTime.some((day) => isWithinShift(day.vehicle, day.homeAt()));
  return fits ? "it does not fit beside the other required sites" : "no shift is long enough to get there and back";
}

import { beginOfVisit, isInTime } from "../../model/clock.js";
import type { Place } from "../../model/place.js";
import { swappedComplaint } from "../../model/swapped.js";
import type { Orders, Setting } from "../setting.js";
import type { ToursForecast } from "../forecast/simulated.js";

/** A quota that is met less often than this gets a warning. */
const USUALLY = 0.99;
const SITES_NAMED = 10;

export function warningsOf(setting: Setting, orders: Orders, { tours }: ToursForecast): string[] {
  return [...swappedWarnings(setting), ...quotaWarnings(setting, tours), ...leftOutWarnings(setting, orders)];
}

function* swappedWarnings({ problem: { depot, travel }, sites }: Setting): Generator<string> {
  if (travel.kind !== "straightLine") return;
  const onEarth = ({ lat = NaN, lon = NaN }: Place): { lat: number; lon: number } => ({ lat, lon });
  const complaints = sites.flatMap((site) => {
    const complaint = swappedComplaint(onEarth(depot), onEarth(site));
    return complaint === undefined ? [] : [`Site "${site.id}": ${complaint}.`];
  });
  if (complaints.length > 0)
    yield complaints[0] + (complaints.length > 1 ? ` The same holds for ${complaints.length - 1} more.` : "");
}

function* quotaWarnings({ quotas, shifts }: Setting, tours: ToursForecast["tours"]): Generator<string> {
  for (const { amount, crews } of quotas) {
    const { chanceOfQuota, expectedShortfall } = tours[crews[0]].forecast;
    if (chanceOfQuota >= USUALLY) continue;
    const whose = quotas.length > 1 ? `Crew ${shifts[crews[0]].crewId}'s` : "The";
    const percent = chanceOfQuota < 0.01 ? "under 1" : Math.round(100 * chanceOfQuota);
    const how = chanceOfQuota < 1e-12 ? "cannot be met" : `is met on ${percent}% of days`;
    yield `${whose} quota of ${amount} ${how}: on average the day ends ${+expectedShortfall.toPrecision(3)} short.`;
  }
}

function* leftOutWarnings(setting: Setting, orders: Orders): Generator<string> {
  const routed = new Set(orders.flat());
  const cutOff: string[] = [];
  for (const [site, { id, required }] of setting.sites.entries()) {
    if (routed.has(site)) continue;
    if (required) yield `Required site "${id}" is left out: ${whyLeftOut(setting, site)}.`;
    else if (setting.cutOff.has(site)) cutOff.push(`"${id}"`);
  }
  if (cutOff.length === 0) return;
  const more = cutOff.length > SITES_NAMED ? ` and ${cutOff.length - SITES_NAMED} more` : "";
  yield `Left out, since there is no way to drive there and back: ${cutOff.slice(0, SITES_NAMED).join(", ")}${more}.`;
}

function whyLeftOut(setting: Setting, site: number): string {
  const { sites, shifts, legSeconds, stopSeconds } = setting.instance;
  const able = shifts.filter((shift) => shift.mayVisit[site]);
  if (able.length === 0) return `no crew has all of its skills (${sites[site].skills?.join(", ")})`;
  if (setting.cutOff.has(site)) return "there is no way to drive there and back";
  const begins = able.map(({ start }) => beginOfVisit(sites[site].open, legSeconds(start, site)));
  if (begins.every((begin) => begin === Infinity)) return "no crew can get there while it is open";
  const fits = able.some(({ homeSeconds, seconds }, crew) =>
    isInTime(begins[crew] + stopSeconds[site] + homeSeconds[site], seconds),
  );
  return fits ? "it does not fit beside the other required sites" : "no shift is long enough to get there and back";
}

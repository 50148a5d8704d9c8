import { CrewDay, isWithinShift } from "../../driving/crew-day.js";
import type { Place } from "../../model/place.js";
import { swappedComplaint } from "../../model/swapped.js";
import type { ToursForecast } from "../forecast/simulated.js";
import type { Instance, Routes } from "../instance.js";
import { siteWarnings } from "./site-warnings.js";

/** A quota that is met less often than this gets a warning. */
const USUALLY = 0.99;
/** No run lasts a year, so a later time counts from something else. */
const YEAR_SECONDS = 365 * 86_400;

export function warningsOf(instance: Instance, routes: Routes, { tours }: ToursForecast): string[] {
  return [
    ...swappedWarnings(instance),
    ...clockWarnings(instance),
    ...quotaWarnings(instance, tours),
    ...crewWarnings(instance, routes),
    ...siteWarnings(instance, routes, tours),
  ];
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

function* clockWarnings({ sites }: Instance): Generator<string> {
  const late = sites.find(({ open }) => open?.some(({ fromSeconds }) => fromSeconds > YEAR_SECONDS));
  if (late)
    yield `Site "${late.id}" opens more than a year after the run's start. Times count in seconds from that start, and are not Unix times.`;
}

/** Why a crew with no stops could have none, whatever the sites. */
function* crewWarnings({ vehicles, candidates }: Instance, routes: Routes): Generator<string> {
  for (const [crew, vehicle] of vehicles.entries()) {
    const { crewId, start, end, startSeconds, endSeconds } = vehicle;
    if (routes[crew].length > 0 || end === undefined || endSeconds === startSeconds || candidates.length === 0)
      continue;
    const day = new CrewDay(vehicle);
    day.visit(end);
    if (vehicle.network.legSeconds(start, end) < Infinity && !isWithinShift(vehicle, day.seconds)) {
      yield `Crew ${crewId} has no stops: its shift is too short for the drive from its start to its end.`;
    }
  }
}

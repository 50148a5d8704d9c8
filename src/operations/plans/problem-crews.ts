import type { Crew, Tip } from "../../model/crew.js";
import { InputError } from "../../model/input-error.js";
import type { Place } from "../../model/place.js";
import { swappedComplaint } from "../../model/swapped.js";
import type { Transaction } from "../../store/database.js";
import type { DepotCrew, DepotTip } from "../../store/depots/depot-crews.js";
import type { Depot } from "../../store/depots/depot.js";
import type { PlanRequest } from "../../store/plans/plan-request.js";
import { findSites } from "../../store/sites/find-sites.js";

/** The request's crews, or else its depot's. A depot's vans are for collecting, and do not stand in the way of jobs. */
export function crewsAskedFor(depot: Pick<Depot, "crews">, { crews, goal }: PlanRequest): DepotCrew[] | undefined {
  if (crews || goal.kind === "collect") return crews ?? depot.crews;
  return depot.crews?.map((crew) => ({ ...crew, capacity: undefined, load: undefined, unloadAt: undefined }));
}

/**
 * A crew may start, unload or end at a site that is not among those to be planned, so that site's position goes with
 * it. What goes by the depot's clock is left to `onTheClock`.
 */
export async function problemCrews(
  db: Transaction,
  depot: Depot,
  depotPlaceId: string,
  crews: readonly DepotCrew[],
): Promise<Crew[]> {
  const named = crews.flatMap(({ start, end, unloadAt = [] }) =>
    [start, end, ...unloadAt].flatMap((at) => idAlone(at) ?? []),
  );
  const sites = named.length > 0 ? await findSites(db, depot.id, { ids: named }) : [];

  function placed(given: string | DepotTip, field: string): string | Tip {
    const { openingHours, ...place }: DepotTip = typeof given === "string" ? { id: given } : given;
    const id = idAlone(place);
    if (id === depot.id) return place.open ? { id: depotPlaceId, open: place.open } : depotPlaceId;
    if (id === undefined) {
      const message = swappedComplaint(depot, place as Required<Place>);
      if (message) throw new InputError({ field, message });
      return place;
    }
    const site = sites.find((candidate) => candidate.id === id);
    if (site) return { ...place, name: site.name, lat: site.lat, lon: site.lon };
    throw new InputError({
      field,
      message: `"${id}" is neither the depot nor one of its sites: give its latitude and longitude`,
    });
  }

  return crews.map(({ startTime, breaks, ...crew }, index) => ({
    ...crew,
    start: crew.start && placed(crew.start, `crews[${index}].start`),
    end: crew.end && placed(crew.end, `crews[${index}].end`),
    unloadAt: crew.unloadAt?.map((tip, at) => placed(tip, `crews[${index}].unloadAt[${at}]`)),
  }));
}

/** The id of a place that is given by nothing else. */
export function idAlone(place: string | Place | undefined): string | undefined {
  if (typeof place === "string") return place;
  return place?.lat === undefined ? place?.id : undefined;
}

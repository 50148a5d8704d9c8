import type { Place } from "../../model/place.js";
import { itinerariesOf, onEarth, type Itinerary, type PlannedDay } from "./planned-day.js";

/** RFC 7946: for each crew, its tour as a line, and its stops and places to unload as points. `kind` tells them apart. */
export function planGeoJson(day: PlannedDay): string {
  const features = itinerariesOf(day).flatMap((itinerary) => featuresOf(day, itinerary));
  return `${JSON.stringify({ type: "FeatureCollection", features })}\n`;
}

function featuresOf({ details }: PlannedDay, { crew, tour, start, end, visits, tips }: Itinerary): object[] {
  if (visits.length === 0) return [];
  const places = [start, ...visits.map(({ site }) => site), ...(end ? [end] : [])];
  const { expectedSeconds, expectedMetres, expectedUnloadings, chanceOfQuota } = tour.forecast;
  const line = feature("LineString", places.map(positionOf), {
    kind: "tour",
    crewId: crew.id,
    expectedSeconds,
    expectedMetres,
    expectedUnloadings,
    chanceOfQuota,
    breaks: tour.breaks,
  });
  const points = visits.map(({ order, stop, site }) =>
    feature("Point", positionOf(site), {
      kind: "stop",
      crewId: crew.id,
      order,
      name: site.name,
      required: site.required,
      ...stop,
      ...details?.get(site.id),
    }),
  );
  const unloads = tips.map((tip) =>
    feature("Point", positionOf(tip), { kind: "unload", crewId: crew.id, siteId: tip.id, name: tip.name }),
  );
  return [line, ...points, ...unloads];
}

function feature(type: string, coordinates: unknown, properties: object): object {
  return { type: "Feature", geometry: { type, coordinates }, properties };
}

function positionOf(place: Place): [lon: number, lat: number] {
  const { lat, lon } = onEarth(place);
  return [lon, lat];
}

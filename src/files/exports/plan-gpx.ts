import type { Place } from "../../model/place.js";
import type { DriverDetails } from "../../model/site-record.js";
import { markup, type Markup } from "./markup.js";
import { itinerariesOf, onEarth, type Itinerary, type PlannedDay } from "./planned-day.js";

/**
 * GPX 1.1, with a route for each crew. The stops are waypoints too, since some devices show nothing else, and so are
 * the places to unload.
 */
export function planGpx(day: PlannedDay): string {
  const itineraries = itinerariesOf(day).filter(({ visits }) => visits.length > 0);
  const title = [day.depotName, day.date].filter(Boolean).join(" ") || "Plan";
  const severalCrews = day.plan.tours.length > 1;
  const stopsOf = (tag: string, { crew, visits }: Itinerary): Markup[] =>
    visits.map(({ order, site }) =>
      point(
        tag,
        site,
        `${severalCrews ? `${crew.id}/` : ""}${order} ${site.name ?? site.id}`,
        day.details?.get(site.id),
      ),
    );
  const tips = new Map(itineraries.flatMap(({ tips }) => tips).map((tip) => [`${tip.lat} ${tip.lon}`, tip]));
  const unloads = [...tips.values()].map((tip) => point("wpt", tip, `Unload: ${tip.name ?? tip.id}`));
  const routes = itineraries.map((itinerary) => {
    const { crew, start, end } = itinerary;
    const points = [
      point("rtept", start, "Start"),
      ...stopsOf("rtept", itinerary),
      end !== null && point("rtept", end, "End"),
    ];
    return markup`<rte><name>${severalCrews ? `${title}, crew ${crew.id}` : title}</name>\n${points}</rte>\n`;
  });
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<gpx version="1.1" creator="quotaroute" xmlns="http://www.topografix.com/GPX/1/1">
<metadata><name>${title}</name></metadata>
${itineraries.map((itinerary) => stopsOf("wpt", itinerary))}${unloads}${routes}</gpx>\n`.text;
}

/** GPX takes decimals without an exponent, and longitudes below 180. */
function point(tag: string, place: Place, name: string, { address, notes, contact }: DriverDetails = {}): Markup {
  const { lat, lon } = onEarth(place);
  const about = [address, notes, contact].filter(Boolean).join("\n");
  const description = about !== "" && markup`<desc>${about}</desc>`;
  return markup`<${tag} lat="${lat.toFixed(7)}" lon="${(lon === 180 ? -180 : lon).toFixed(7)}"><name>${name}</name>${description}</${tag}>\n`;
}

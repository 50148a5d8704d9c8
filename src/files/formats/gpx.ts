import { gpx } from "@tmcw/togeojson";
import type { MapDialect } from "./map-dialect.js";

/** GPX's own names, and Garmin's for the parts of an address, as a table would have them. */
const COLUMNS: Record<string, string | undefined> = {
  name: "name",
  desc: "description",
  cmt: "comment",
  type: "type",
  gpxx_StreetAddress: "address",
  gpxx_PostalCode: "postcode",
  gpxx_City: "town",
  gpxx_PhoneNumber: "phone",
};
/** How a device draws a point, when it was saved, and the elements that only wrap others. */
const NO_DATA = /^(sym|time|links|keywords|gpxx_(WaypointExtension|Address|Categories|DisplayMode))$/;

/** Its waypoints are sites, and its routes and tracks are not. */
export const GPX: MapDialect = {
  elements: ["wpt", "rte", "trk"],
  kindOf: ({ name }) => (name === "wpt" ? "points" : "shapes"),
  featureIn(document) {
    // The converter drops a point that it cannot place, and cuts 48,2 to 48. So the coordinates are kept as written.
    const [waypoint] = document.getElementsByTagName("wpt");
    const coordinates = ["lon", "lat"].map((axis) => waypoint.getAttribute(axis) ?? "");
    for (const axis of ["lon", "lat"]) waypoint.setAttribute(axis, "0");
    const columns = Object.entries(gpx(document).features[0].properties ?? {})
      .filter(([key]) => !NO_DATA.test(key))
      .map(([key, value]): [string, unknown] => [COLUMNS[key] ?? key.replace(/^ogr_/, ""), value]);
    return { properties: Object.fromEntries(columns), geometry: { type: "Point", coordinates } };
  },
};

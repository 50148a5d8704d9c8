import { gpx } from "@tmcw/togeojson";
import type { Document } from "@xmldom/xmldom";
import type { MapContent } from "./map-document.js";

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

/** A GPX file's waypoints. Its routes and tracks are no sites. */
export function waypointsOf(document: Document): MapContent {
  // The converter drops a point that it cannot place, and cuts 48,2 to 48. So the coordinates are kept as written.
  const written = [...document.getElementsByTagName("wpt")].map((waypoint) =>
    ["lon", "lat"].map((axis) => {
      const text = waypoint.getAttribute(axis) ?? "";
      waypoint.setAttribute(axis, "0");
      return text;
    }),
  );
  const { features } = gpx(document);
  const points = features
    .filter(({ geometry }) => geometry.type === "Point")
    .map(({ properties }, index) => {
      const data = Object.entries(properties ?? {}).filter(([key]) => !NO_DATA.test(key));
      return {
        properties: Object.fromEntries(
          data.map(([key, value]) => [COLUMNS[key] ?? key.replace(/^xmlns:|^ogr_/, ""), value]),
        ),
        geometry: { type: "Point", coordinates: written[index] },
      };
    });
  return { points, otherShapes: features.length - points.length };
}

import { kml } from "@tmcw/togeojson";
import { DOMParser } from "@xmldom/xmldom";
import { textIn } from "../cells/text.js";
import type { MapDialect } from "./map-dialect.js";

/** How a map draws a place. Columns of the user's own by such names stay, since they are read from elsewhere. */
const STYLING = ["Style", "styleUrl", "visibility", "open"];
const SHAPES = ["LineString", "LinearRing", "gx:Track", "Model"];
const HTML_ROW = /<t[dh](?:\s[^<>]*)?>([^<]+)<\/t[dh]>\s*<td(?:\s[^<>]*)?>([^<]*)<\/td>/gi;

type Columns = Record<string, unknown>;

/** A placemark with no shape has an address, if it comes from Google My Maps. One with a pin beside an outline is a site. */
export const KML: MapDialect = {
  elements: ["Placemark", "NetworkLink"],
  kindOf({ name, holds }) {
    if (name === "NetworkLink") return "links";
    return !holds.has("Point") && SHAPES.some((shape) => holds.has(shape)) ? "shapes" : "points";
  },
  featureIn(document) {
    // The converter reads what it can of "16,37,48,21", which is some other place. So the coordinates are kept as written.
    const points = [...document.getElementsByTagName("Point")].map((point) =>
      textIn(point.getElementsByTagName("coordinates").item(0)?.textContent ?? "").split(/ ?, ?/),
    );
    for (const element of STYLING.flatMap((name) => [...document.getElementsByTagName(name)])) {
      element.parentNode?.removeChild(element);
    }
    const properties = columnsOf(kml(document).features[0].properties ?? {});
    if (points.length !== 1)
      return { properties, geometry: points.length > 1 ? { type: "MultiPoint", coordinates: points } : null };
    const [written] = points;
    return { properties, geometry: { type: "Point", coordinates: written.length > 3 ? [written.join()] : written } };
  },
};

/** ArcGIS puts a place's data in its description alone, as a table. Google My Maps repeats it there, as lines. */
function columnsOf({ description, ...data }: Columns): Columns {
  const html =
    typeof description === "object" ? (description as { value: string }).value : (description as string | undefined);
  if (html === undefined) return data;
  const tabled = [...html.matchAll(HTML_ROW)].map(
    ([, key, value]) => [plainText(key), plainText(value).replace(/^<Null>$/, "")] as const,
  );
  if (tabled.length > 0) return { ...Object.fromEntries(tabled), ...data };
  const repeatsData = (line: string): boolean =>
    line.includes(":") && Object.hasOwn(data, line.slice(0, line.indexOf(":")));
  const lines = html.split(/<br\s*\/?>|<\/(?:p|div|li)>|\n/i).map(plainText);
  return {
    ...data,
    description: lines
      .filter((line) => line !== "" && !repeatsData(line))
      .map((line) => line.replace(/^description:\s*/, ""))
      .join("\n"),
  };
}

function plainText(html: string): string {
  const bare = html.replace(/<\/?[a-z][^<>]*>/gi, "");
  if (!bare.includes("&")) return textIn(bare);
  const parser = new DOMParser({ onError: () => undefined });
  return textIn(
    parser.parseFromString(`<p>${bare.replaceAll("<", "&lt;")}</p>`, "text/html").documentElement?.textContent ?? "",
  );
}

import { kmlWithFolders, type Folder, type Root } from "@tmcw/togeojson";
import { DOMParser, type Document } from "@xmldom/xmldom";
import { quoted } from "../cells/bad-cell.js";
import { textIn } from "../cells/text.js";
import type { Interpretation } from "../interpretation.js";
import type { MapFeature } from "./json.js";
import type { MapContent } from "./map-document.js";

/** How a map draws a place. Columns of the user's own by such names stay, since they are read from elsewhere. */
const STYLING = ["Style", "StyleMap", "styleUrl", "visibility", "open", "Schema", "GroundOverlay", "NetworkLink"];
const COORDINATES = /^[+-]?[\d.]+(e[+-]?\d+)?(\s*,\s*[+-]?[\d.]+(e[+-]?\d+)?){1,2}$/i;
const HTML_ROW = /<t[dh](?:\s[^<>]*)?>([^<]+)<\/t[dh]>\s*<td(?:\s[^<>]*)?>([^<]*)<\/td>/gi;

type Columns = Record<string, unknown>;

/** A KML document's placemarks. One with no shape has an address, if it comes from Google My Maps. */
export function placemarksOf(document: Document, interpretation: Interpretation): MapContent {
  for (const element of STYLING.flatMap((name) => [...document.getElementsByTagName(name)])) {
    element.parentNode?.removeChild(element);
  }
  checkPoints(document, interpretation);
  const all = featuresIn(kmlWithFolders(document));
  const hasLayers = new Set(all.map(({ layer }) => layer)).size > 1;
  const points = all
    .filter(({ geometry }) => geometry === null || geometry.type === "Point")
    .map(({ properties, geometry, layer }) => ({
      properties: { ...(hasLayers && { layer }), ...properties },
      geometry,
    }));
  return { points, otherShapes: all.length - points.length };
}

/** The converter reads what it can of "16,37,48,21", which is some other place. */
function checkPoints(document: Document, interpretation: Interpretation): void {
  for (const point of document.getElementsByTagName("Point")) {
    const text = textIn(point.getElementsByTagName("coordinates").item(0)?.textContent ?? "");
    if (text === "" || COORDINATES.test(text)) continue;
    throw interpretation.refusal(`${quoted(text)} near line ${point.lineNumber} is not a longitude and a latitude`);
  }
}

function featuresIn({ children }: Root | Folder, layer = ""): (MapFeature & { layer: string })[] {
  return children.flatMap((child) => {
    if (child.type === "folder")
      return featuresIn(child, typeof child.meta.name === "string" ? child.meta.name : layer);
    const { geometry } = child;
    // A label's pin beside an outline.
    const pins =
      geometry?.type === "GeometryCollection" ? geometry.geometries.filter(({ type }) => type === "Point") : [];
    return { properties: columnsOf(child.properties ?? {}), geometry: pins.length === 1 ? pins[0] : geometry, layer };
  });
}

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

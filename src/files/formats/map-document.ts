import type { Interpretation } from "../interpretation.js";
import { FILE_LIMITS, megabytes } from "../limits.js";
import { FileError } from "../reading.js";
import { headOf, type Content } from "./content.js";
import { encodingOf } from "./encoding.js";
import { featureSheet, type MapFeature } from "./json.js";
import type { MapDialect } from "./map-dialect.js";
import type { Sheet } from "./sheet.js";
import { startOf, textOf } from "./text.js";

/** Which of the two the text is, by its first element. */
export function mapFormatOf(start: string): "kml" | "gpx" | undefined {
  if (!/^(```.*\n\s*)?</.test(start)) return undefined;
  const root = /<(?:[\w.-]+:)?([a-z]\w*)/i.exec(start.replace(/<!--[^]*?(-->|$)/g, ""))?.[1];
  if (root === "gpx") return root;
  return root === "kml" || root === "Document" ? "kml" : undefined;
}

/** The points of KML or GPX documents, as one table. */
export async function mapSheets(
  contents: Content[],
  format: "kml" | "kmz" | "gpx",
  interpretation: Interpretation,
): Promise<Sheet[]> {
  interpretation.reading.format = format;
  const dialect = format === "gpx" ? (await import("./gpx.js")).GPX : (await import("./kml.js")).KML;
  const map: MapContent = { points: [], shapes: 0, links: 0 };
  for (const content of contents) await addTo(map, await xmlTextOf(content, interpretation), dialect, interpretation);

  const { points, shapes, links } = map;
  if (points.length === 0) {
    if (links > 0)
      throw interpretation.refusal("it only links to a map on the web: export the map with its places in it");
    throw interpretation.refusal(`it holds no points${shapes > 0 ? ", only lines or outlines" : ""}`);
  }
  if (shapes > 0) interpretation.warn(`Lines and outlines, ${shapes} in all, are no sites and were left out.`);
  const hasLayers = new Set(points.map(({ layer }) => layer)).size > 1;
  const features = points.map(({ properties, geometry, layer }) => ({
    properties: { ...(hasLayers && { layer }), ...properties },
    geometry,
  }));
  return [featureSheet(features, interpretation)];
}

interface MapContent {
  points: (MapFeature & { layer: string })[];
  shapes: number;
  links: number;
}

/** The converter needs a DOM, which takes 150 times the memory of its text. So it is given one place at a time. */
async function addTo(
  map: MapContent,
  text: string,
  dialect: MapDialect,
  interpretation: Interpretation,
): Promise<void> {
  const [{ DOMParser }, { excerptsOf }] = await Promise.all([import("@xmldom/xmldom"), import("./xml-outline.js")]);
  // Google Earth writes prefixes that it never declares.
  const xmlns = Object.fromEntries(["xsi", "gx", "atom", "kml"].map((name) => [name, `urn:${name}`]));
  const parser = new DOMParser({ xmlns, locator: false, onError: () => undefined });
  try {
    for await (const [excerpt, root] of excerptsOf(text, dialect.elements)) {
      const kind = dialect.kindOf(excerpt);
      if (kind !== "points") {
        map[kind]++;
        continue;
      }
      if (map.points.length === FILE_LIMITS.mapPoints || excerpt.xml.length > FILE_LIMITS.rowCharacters) {
        const limit = `${FILE_LIMITS.mapPoints.toLocaleString("en")} places, each of up to ${megabytes(FILE_LIMITS.rowCharacters)}`;
        throw interpretation.refusal(`near line ${excerpt.line}, it passes the limit for a map: ${limit}`);
      }
      const document = parser.parseFromString(`${root}${excerpt.xml}</${/[^<\s>]+/.exec(root)?.[0]}>`, "text/xml");
      map.points.push({ ...dialect.featureIn(document), layer: excerpt.folder });
    }
  } catch (error) {
    if (error instanceof FileError) throw error;
    const why = (error as Error).message.split("\n")[0].replace(/^(\d+):\d+/, "line $1");
    throw interpretation.refusal(`its XML is damaged: ${why.slice(0, 200).replace(/\.$/, "")}`);
  }
}

/** An editor that saves the file in another encoding leaves its declaration as it was, so the bytes count first. */
async function xmlTextOf(content: Content, interpretation: Interpretation): Promise<string> {
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec((await headOf(content)).toString("latin1"))?.[1];
  const encoding = await encodingOf(content, interpretation, declared);
  const whole = await startOf(textOf(content, encoding), Infinity);
  const text = whole.replace(/^```.*/gm, "").replace(/<\?xml\s[^>]*>/, "");
  // The converter finds elements by their plain names.
  const prefix = /<([\w.-]{1,20}):(?:kml|gpx)\b/.exec(text)?.[1];
  return prefix === undefined ? text : text.replaceAll(`<${prefix}:`, "<").replaceAll(`</${prefix}:`, "</");
}

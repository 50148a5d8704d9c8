import type { Document } from "@xmldom/xmldom";
import type { Interpretation } from "../interpretation.js";
import { headOf, type Content } from "./content.js";
import { encodingOf } from "./encoding.js";
import { featureSheet, type MapFeature } from "./json.js";
import type { Sheet } from "./sheet.js";
import { startOf, textOf } from "./text.js";

type MapFormat = "kml" | "kmz" | "gpx";

/** What a map holds: its points, and how many lines and outlines beside them. */
export interface MapContent {
  points: MapFeature[];
  otherShapes: number;
}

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
  format: MapFormat,
  interpretation: Interpretation,
): Promise<Sheet[]> {
  interpretation.reading.format = format;
  const read = format === "gpx" ? (await import("./gpx.js")).waypointsOf : (await import("./kml.js")).placemarksOf;
  const maps: MapContent[] = [];
  let isLink = false;
  for (const content of contents) {
    const document = await parsed(await xmlTextOf(content, interpretation), interpretation);
    isLink ||= document.getElementsByTagName("NetworkLink").length > 0;
    maps.push(read(document, interpretation));
  }

  const points = maps.flatMap((map) => map.points);
  const otherShapes = maps.reduce((sum, map) => sum + map.otherShapes, 0);
  if (points.length === 0) {
    if (isLink) throw interpretation.refusal("it only links to a map on the web: export the map with its places in it");
    throw interpretation.refusal(`it holds no points${otherShapes > 0 ? ", only lines or outlines" : ""}`);
  }
  if (otherShapes > 0)
    interpretation.warn(`Lines and outlines, ${otherShapes} in all, are no sites and were left out.`);
  return [featureSheet(points, interpretation)];
}

/** An editor that saves the file in another encoding leaves its declaration as it was, so the bytes count first. */
async function xmlTextOf(content: Content, interpretation: Interpretation): Promise<string> {
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec((await headOf(content)).toString("latin1"))?.[1];
  const encoding = await encodingOf(content, interpretation, declared);
  const text = await startOf(textOf(content, encoding), Infinity);
  return text
    .replace(/^```.*/gm, "")
    .replace(/<\?xml\s[^>]*>/, "")
    .trim();
}

async function parsed(text: string, interpretation: Interpretation): Promise<Document> {
  const { DOMParser } = await import("@xmldom/xmldom");
  // The converter finds elements by their plain names. Google Earth writes prefixes that it never declares.
  const prefix = /<([\w.-]+):(?:kml|gpx)\b/.exec(text)?.[1];
  const plain = prefix === undefined ? text : text.replaceAll(`<${prefix}:`, "<").replaceAll(`</${prefix}:`, "</");
  const xmlns = Object.fromEntries(["xsi", "gx", "atom", "kml"].map((name) => [name, `urn:${name}`]));
  try {
    return new DOMParser({ xmlns, onError: () => undefined }).parseFromString(plain, "text/xml");
  } catch (error) {
    const { message, locator } = error as Error & { locator?: { lineNumber?: number } };
    const where = locator?.lineNumber ? ` near line ${locator.lineNumber}` : "";
    throw interpretation.refusal(`its XML is damaged${where}: ${message.split("\n")[0].slice(0, 200)}`);
  }
}

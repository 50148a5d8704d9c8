import type { Document } from "@xmldom/xmldom";
import type { MapFeature } from "./json.js";
import type { Excerpt } from "./xml-outline.js";

/** What KML and GPX differ in. */
export interface MapDialect {
  /** Those that stand for something on the map. */
  elements: readonly string[];
  kindOf(excerpt: Excerpt): "points" | "shapes" | "links";
  /** Of a document with one point in it. */
  featureIn(document: Document): MapFeature;
}

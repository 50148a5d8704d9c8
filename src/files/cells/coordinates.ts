import type { Cell } from "../formats/sheet.js";
import { BadCell, quoted } from "./bad-cell.js";
import { meaningsOf, plain } from "./numbers.js";
import { folded, hasNoValue, jsonIn, textIn } from "./text.js";

/** A position as the file gives it: in degrees, or in the metres of some map projection. */
export interface Point {
  north: number;
  east: number;
}

export class NoPosition extends BadCell {}

const NUMBER = String.raw`\d+(?:[.,]\d+)?`;
const DEGREES = new RegExp(
  String.raw`^([nsew-])? ?(${NUMBER}) ?(?:[°o] ?(?:(${NUMBER}) ?['′’] ?(?:(${NUMBER}) ?(?:["”]|''|′′) ?)?)?)?([nsew])?$`,
  "i",
);
const WKT_POINT = /^(?:srid=\d+; ?)?(?:multi)?point ?(?:z|m|zm)? ?\(+ ?([^ ,()]+) ([^ ,()]+)(?: [^ ,()]+){0,2} ?\)+$/i;
/** As Socrata portals write it: "12 Mill St (41.88, -87.63)". */
const AFTER_ADDRESS = /\((-?\d+\.\d+, ?-?\d+\.\d+)\)$/;
const LONGEST_POINT = 200;

/** Degrees have no thousands, so a lone point or comma is the decimal mark. */
export function coordinateIn(cell: Cell): number {
  if (typeof cell === "number") return cell;
  if (hasNoValue(cell)) throw new NoPosition("is empty, and a site needs its position");
  const value = coordinateOf(plain(cell));
  if (value === undefined) throw new BadCell(`${quoted(cell)} is not a coordinate`);
  return value;
}

/** "lat, lon", or a point in WKT or GeoJSON, both of which put the longitude first. */
export function pointIn(cell: Cell, isLonFirst: boolean): Point {
  if (hasNoValue(cell)) throw new NoPosition("is empty, and a site needs its position");
  const text = plain(cell);
  if (text.startsWith("{")) return pointOfGeometry(text);
  const shape = /^(?:srid=\d+; ?)?((?:multi)?(?:linestring|polygon))/i.exec(text)?.[1];
  if (shape !== undefined) throw new BadCell(`is a ${shape.toLowerCase()}, and a site must be a point`);
  const wkt = WKT_POINT.exec(text);
  const [first, second] = (
    wkt?.slice(1) ?? halvesOf((AFTER_ADDRESS.exec(text)?.[1] ?? text).slice(0, LONGEST_POINT))
  ).map(coordinateOf);
  if (first === undefined || second === undefined)
    throw new BadCell(`${quoted(cell)} is not a position: write it as "lat, lon"`);
  const isEastFirst = wkt !== null || (/[nsew]$/i.test(text) ? /[ns]$/i.test(text) : isLonFirst);
  return isEastFirst ? { east: first, north: second } : { north: first, east: second };
}

function coordinateOf(text: string): number | undefined {
  const meanings = meaningsOf(text);
  const value = (/^[^,.]*,[^,.]*$/.test(text) ? meanings.get("comma") : meanings.get("point")) ?? meanings.get("comma");
  if (value !== undefined) return Number.isFinite(value) ? value : undefined;
  const [, before, ...rest] = (DEGREES.exec(text) ?? []) as (string | undefined)[];
  if (rest.length === 0) return undefined;
  const [degrees, minutes, seconds] = rest.slice(0, 3).map((part = "0") => +part.replace(",", "."));
  if (minutes >= 60 || seconds > 60) return undefined;
  return (/[sw-]/i.test(`${before ?? ""}${rest[3] ?? ""}`) ? -1 : 1) * (degrees + minutes / 60 + seconds / 3600);
}

/** The separators are tried from the least mistakable, since a comma may also be a decimal mark. */
function halvesOf(text: string): string[] {
  const inner = text.replace(/^[[(] ?| ?[\])]$/g, "");
  const ways = [/ ?[;|/] ?/, / ?, /, /(?<=[nsew]),? ?(?=\d)/i, / /, /,/].map((separator) => inner.split(separator));
  const halves = ways.find((parts) => parts.length === 2);
  // "45,5" is one number with a decimal comma, and not latitude 45 and longitude 5.
  return halves === undefined || /^-?\d+,\d+$/.test(inner) ? [] : halves;
}

function pointOfGeometry(text: string): Point {
  const { type = "Point", coordinates } = jsonIn(text) as { type?: unknown; coordinates?: unknown };
  const list = Array.isArray(coordinates) ? (coordinates as unknown[]) : [];
  const isOnePoint = type === "MultiPoint" && list.length === 1 && Array.isArray(list[0]);
  if (!isOnePoint && folded(textIn(String(type))) !== "point")
    throw new BadCell(`is a ${quoted(String(type))}, and a site must be a point`);
  const [east, north] = (isOnePoint ? list[0] : list) as unknown[];
  const coordinate = (value: unknown): number =>
    coordinateIn(typeof value === "number" || typeof value === "string" ? value : "");
  return { east: coordinate(east), north: coordinate(north) };
}

import { faultOf } from "../cells/bad-cell.js";
import { coordinateIn, pointIn, type Point } from "../cells/coordinates.js";
import { folded } from "../cells/text.js";
import type { Cell, Row } from "../formats/sheet.js";
import type { Table } from "../tables/table.js";

/** A point in WKT or GeoJSON, or two numbers with the decimals of degrees: not a size such as "2.5 / 4". */
const UNMISTAKABLE = /point|\d[.,]\d{3}.*\d[.,]\d{3}/i;

/** Prepares to read each row's position, from two columns or from one, whichever is the surer. Undefined: it has none. */
export function pointReader(table: Table): ((row: Row) => Point) | undefined {
  const { headers } = table;
  const single = singleColumn(table);
  if (single !== undefined) {
    const name = folded(headers[table.use("position", single)]);
    const isLonFirst = /(lon|lng).*lat|x ?,? ?y\b/.test(name);
    // A JSON list of two numbers follows GeoJSON, but for Opendatasoft's geo_point_2d.
    const isList = (cell: Cell): boolean => String(cell).startsWith("[") && !/lat|geo_point/.test(name);
    return (row) => table.read(row, single, (cell) => pointIn(cell, isLonFirst || isList(cell)));
  }
  const [lat, lon] = [table.column("lat"), table.column("lon")];
  if (lat === undefined && lon === undefined) return undefined;
  if (lat === undefined) throw lacksPosition(table);
  if (lon === undefined) throw table.lacks("lon", "the longitude", orOneColumn(table));
  return (row) => ({ north: table.read(row, lat, coordinateIn), east: table.read(row, lon, coordinateIn) });
}

export function lacksPosition(table: Table, otherWay = ""): Error {
  const andLon = ` and ${table.interpretation.words.askColumn("lon")}`;
  return table.lacks("lat", "the latitude", andLon + orOneColumn(table) + otherWay);
}

function orOneColumn({ interpretation }: Table): string {
  return `, or ${interpretation.words.askColumn("position")} if one column holds both`;
}

export function isPlainlyPoint(cell: Cell): boolean {
  return UNMISTAKABLE.test(String(cell)) && isPoint(cell);
}

function isPoint(cell: Cell): boolean {
  return faultOf(() => pointIn(cell, false)) === undefined;
}

/** "Position" may as well say "by the door", and a geometry may be an outline, so the cells count beside the names. */
function singleColumn(table: Table): number | undefined {
  if (table.rankOf("position") < 0) return table.candidates("position")[0];
  // "id;lat;lon" as a single name is a file that was not split, and no column of positions.
  if (table.headers.length === 1 && table.headers[0].split(/[,;|]/).length > 2) return undefined;
  if (table.isNamed("position") || table.rankOf("lat") < 0 || table.rankOf("lon") < 0) return undefined;
  const geometry = [...table.headers.keys()].filter((column) => table.isGeometry(column));
  if (table.holding(isPoint, geometry).length > 0) return geometry[0];

  const byName = table.holding(isPoint, table.candidates("position")).at(0);
  const pairRank = Math.max(table.rankOf("lat"), table.rankOf("lon"));
  if (byName !== undefined && table.rankOf("position") <= pairRank) return byName;
  if (pairRank < Infinity) return undefined;
  const byCells = table.holding(isPlainlyPoint);
  return table.column("position", byCells) ?? geometry.at(0) ?? table.candidates("position").at(0);
}

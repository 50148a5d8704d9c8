import type { InputIssue } from "../../model/input-error.js";
import { metresBetween } from "../../model/leg-seconds.js";
import type { Point } from "../cells/coordinates.js";
import type { Interpretation } from "../interpretation.js";
import { FILE_LIMITS } from "../limits.js";
import type { LatLon } from "./projection.js";

export interface PointInRow extends Point {
  row: number;
}

/** A site is taken for swapped if it lies this far from the depot, and would lie this many times nearer swapped. */
const SWAPPED = { beyondMetres: 50_000, timesNearer: 5 };
/** Farther than a crew drives in a day. */
const FAR_METRES = 500_000;
const DEGREES = /(CRS84|\b(4326|4258|4269))$/i;

/** The sites' places on earth. What looks projected or swapped is refused until the user says what it is. */
export async function positionsOf(
  written: PointInRow[],
  depot: LatLon | undefined,
  interpretation: Interpretation,
): Promise<LatLon[]> {
  const { options, reading } = interpretation;
  if (options.coordinates) reading.choices.coordinates = options.coordinates;
  const points =
    options.coordinates === "swapped"
      ? written.map(({ row, north, east }) => ({ row, north: east, east: north }))
      : written;
  const crs = options.crs ?? reading.choices.crs;
  const positions =
    crs === undefined || DEGREES.test(crs)
      ? await inDegrees(points, depot, interpretation)
      : await unprojected(points, crs, interpretation);

  const swapped = points.filter((_, index) => looksSwapped(positions[index], depot));
  if (options.coordinates === undefined && swapped.length > points.length / 2) {
    throw allSwapped(positions[points.indexOf(swapped[0])], swapped[0].row, depot, interpretation);
  }
  const issues = points.flatMap(({ row }, index): InputIssue[] => {
    const message = faultOf(positions[index], depot, interpretation);
    return message === undefined ? [] : [{ row, message }];
  });
  if (issues.length > 0) throw interpretation.refusal(issues.slice(0, FILE_LIMITS.issues));

  const far = depot ? points.filter((_, index) => metresBetween(depot, positions[index]) > FAR_METRES) : [];
  if (far.length > 0) {
    interpretation.warn(
      `Sites more than ${kilometres(FAR_METRES)} from the depot: ${far.length}, the first in row ${far[0].row}.`,
    );
  }
  return positions;
}

async function inDegrees(
  points: PointInRow[],
  depot: LatLon | undefined,
  interpretation: Interpretation,
): Promise<LatLon[]> {
  const large = points.filter(({ north, east }) => Math.max(Math.abs(north), Math.abs(east)) > 1_000);
  if (large.length <= points.length / 2) return points.map(({ north, east }) => ({ lat: north, lon: east }));
  const [point] = large;
  const likely = depot && (await import("./projection.js")).likelyCrs(point, depot);
  const fix = likely
    ? `give ${interpretation.spell("crs", likely.crs)}, which puts this site ${kilometres(likely.metres)} from the depot, or the code that the file's publisher states`
    : `give the projection's EPSG code, as in ${interpretation.spell("crs", "EPSG:25832")}, or export the file in WGS 84`;
  const cause = `${point.east} and ${point.north} are not degrees of longitude and latitude, and look like projected coordinates in metres`;
  throw interpretation.question("crs", `${cause}: ${fix}`, point.row);
}

async function unprojected(points: PointInRow[], crs: string, interpretation: Interpretation): Promise<LatLon[]> {
  const inverse = (await import("./projection.js")).inverseOf(crs);
  if (inverse === undefined) {
    const example = interpretation.spell("crs", "EPSG:25832");
    throw interpretation.question(
      "crs",
      `"${crs}" is not a known projection: give a code as in ${example}, or a PROJ string`,
    );
  }
  const positions = points.map(inverse);
  const areDegrees = points.every(({ north, east }) => Math.abs(north) <= 180 && Math.abs(east) <= 180);
  if (areDegrees && Math.abs(positions[0].lat - points[0].north) > 0.1) {
    throw interpretation.question(
      "crs",
      `the coordinates are degrees, and not metres in ${crs}: give ${interpretation.spell("crs", "EPSG:4326")}`,
    );
  }
  interpretation.reading.choices.crs = crs;
  // Seven decimals are a centimetre.
  return positions.map(({ lat, lon }) => ({ lat: +lat.toFixed(7), lon: +lon.toFixed(7) }));
}

function looksSwapped({ lat, lon }: LatLon, depot: LatLon | undefined): boolean {
  if (Math.abs(lon) > 90 || Math.abs(lat) > 180) return false;
  if (Math.abs(lat) > 90) return true;
  if (depot === undefined) return false;
  const metres = metresBetween(depot, { lat, lon });
  return metres > SWAPPED.beyondMetres && metresBetween(depot, { lat: lon, lon: lat }) * SWAPPED.timesNearer < metres;
}

function allSwapped(
  { lat, lon }: LatLon,
  row: number,
  depot: LatLon | undefined,
  interpretation: Interpretation,
): Error {
  const fix = interpretation.spell("coordinates", "swapped");
  if (depot === undefined || Math.abs(lat) > 90) {
    return interpretation.question(
      "coordinates",
      `lat and lon look swapped, since no latitude is ${lat}: give ${fix}`,
      row,
    );
  }
  const [written, swapped] = [
    { lat, lon },
    { lat: lon, lon: lat },
  ].map((place) => kilometres(metresBetween(depot, place)));
  const message =
    `lat and lon look swapped: as written this site lies ${written} from the depot, and swapped ${swapped}. ` +
    `Give ${fix}. If the file is right, correct the depot or give ${interpretation.spell("coordinates", "asWritten")}`;
  return interpretation.question("coordinates", message, row);
}

function faultOf(position: LatLon, depot: LatLon | undefined, interpretation: Interpretation): string | undefined {
  const { lat, lon } = position;
  const isVouchedFor = interpretation.options.coordinates === "asWritten";
  if (!(Math.abs(lat) <= 90)) return `the latitude ${lat} is not between -90 and 90`;
  if (!(Math.abs(lon) <= 180)) return `the longitude ${lon} is not between -180 and 180`;
  if (isVouchedFor) return undefined;
  const orElse = `correct the row, or give ${interpretation.spell("coordinates", "asWritten")}`;
  if (looksSwapped(position, depot))
    return `lat and lon look swapped, since the site lies far from the depot: ${orElse}`;
  const isNullIsland = lat === 0 && lon === 0 && (depot === undefined || metresBetween(depot, position) > FAR_METRES);
  return isNullIsland ? `0, 0 lies in the Atlantic, and often stands for a missing position: ${orElse}` : undefined;
}

function kilometres(metres: number): string {
  return `${(metres / 1000).toLocaleString("en", { maximumFractionDigits: metres < 10_000 ? 1 : 0 })} km`;
}

import type { InputIssue } from "../../model/input-error.js";
import { metresBetween } from "../../model/leg-seconds.js";
import type { Interpretation } from "../interpretation.js";
import { inDegrees, kilometres, unprojected, type PointInRow } from "./projected.js";
import type { LatLon } from "./projection.js";

/** A site is taken for swapped if it lies this far from the depot, and would lie this many times nearer swapped. */
const SWAPPED = { beyondMetres: 50_000, timesNearer: 5 };
/** Farther than a crew drives in a day. */
const FAR_METRES = 500_000;
/** A neighbouring zone of a map projection moves all sites by at least 150 km. */
const ALL_FAR_METRES = 100_000;
const DEGREES = /(CRS84|\b(4326|4258|4269))$|^GEOGCS\["(GCS_)?(WGS.?(19)?84|ETRS.?(19)?89)/i;

/** The sites' places on earth, by their rows. What looks projected or swapped is refused until the user says what it is. */
export async function positionsOf(
  written: PointInRow[],
  depot: LatLon | undefined,
  interpretation: Interpretation,
): Promise<Map<number, LatLon>> {
  if (written.length === 0) return new Map();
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
      : await unprojected(points, crs, depot, interpretation);

  const swapped = points.filter((_, index) => looksSwapped(positions[index], depot));
  if (options.coordinates === undefined && swapped.length > points.length / 2) {
    throw allSwapped(positions[points.indexOf(swapped[0])], swapped[0].row, depot, interpretation);
  }
  const issues = points.flatMap(({ row }, index): InputIssue[] => {
    const message = faultIn(positions[index], depot, interpretation);
    return message === undefined ? [] : [{ row, message }];
  });
  interpretation.rejectRows(issues);

  const placed = new Map(points.map(({ row }, index) => [row, positions[index]]));
  for (const { row = 0 } of issues) placed.delete(row);
  if (depot && placed.size > 0) warnOfFarSites(placed, depot, interpretation);
  return placed;
}

function warnOfFarSites(placed: Map<number, LatLon>, depot: LatLon, interpretation: Interpretation): void {
  const sites = [...placed].map(([row, position]) => ({ row, metres: metresBetween(depot, position) }));
  const nearest = Math.min(...sites.map(({ metres }) => metres));
  const far = sites.filter(({ metres }) => metres > FAR_METRES);
  if (nearest > ALL_FAR_METRES) {
    interpretation.warn(
      `The nearest site lies ${kilometres(nearest)} from the depot: check the depot and the coordinates.`,
    );
  } else if (far.length > 0) {
    interpretation.warn(
      `Sites more than ${kilometres(FAR_METRES)} from the depot: ${far.length}, the first in row ${far[0].row}.`,
    );
  }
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
  const fix = interpretation.words.ask("coordinates", "swapped");
  if (depot === undefined || Math.abs(lat) > 90) {
    return interpretation.question(
      "coordinates",
      `${lookSwapped(interpretation)}, since no latitude is ${lat}: ${fix}`,
      row,
    );
  }
  const [written, swapped] = [
    { lat, lon },
    { lat: lon, lon: lat },
  ].map((place) => kilometres(metresBetween(depot, place)));
  const message =
    `${lookSwapped(interpretation)}: as written this site lies ${written} from the depot, and swapped ${swapped}. ` +
    `${fix[0].toUpperCase()}${fix.slice(1)}. If the file is right, correct the depot or ${interpretation.words.ask("coordinates", "asWritten")}`;
  return interpretation.question("coordinates", message, row);
}

function lookSwapped({ words }: Interpretation): string {
  return `${words.nameOf("lat")} and ${words.nameOf("lon")} look swapped`;
}

function faultIn(position: LatLon, depot: LatLon | undefined, interpretation: Interpretation): string | undefined {
  const { lat, lon } = position;
  const isVouchedFor = interpretation.options.coordinates === "asWritten";
  if (!(Math.abs(lat) <= 90)) return `the latitude ${lat} is not between -90 and 90`;
  if (!(Math.abs(lon) <= 180)) return `the longitude ${lon} is not between -180 and 180`;
  if (isVouchedFor) return undefined;
  const orElse = `correct the row, or ${interpretation.words.ask("coordinates", "asWritten")}`;
  if (looksSwapped(position, depot))
    return `${lookSwapped(interpretation)}, since the site lies far from the depot: ${orElse}`;
  const isNullIsland = lat === 0 && lon === 0 && (depot === undefined || metresBetween(depot, position) > FAR_METRES);
  return isNullIsland ? `0, 0 lies in the Atlantic, and often stands for a missing position: ${orElse}` : undefined;
}

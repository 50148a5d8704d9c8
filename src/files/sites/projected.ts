import { metresBetween } from "../../model/leg-seconds.js";
import { quoted } from "../cells/bad-cell.js";
import type { Point } from "../cells/coordinates.js";
import type { Interpretation } from "../interpretation.js";
import type { LatLon } from "./projection.js";

export interface PointInRow extends Point {
  row: number;
}

const NEAR_METRES = 100_000;

/** Takes the points as degrees, unless most are too large for that. The projections are loaded only then. */
export async function inDegrees(
  points: PointInRow[],
  depot: LatLon | undefined,
  interpretation: Interpretation,
): Promise<LatLon[]> {
  const large = points.filter(({ north, east }) => Math.max(Math.abs(north), Math.abs(east)) > 1_000);
  if (large.length <= points.length / 2) return points.map(({ north, east }) => ({ lat: north, lon: east }));
  const [point] = large;
  const cause = `${point.east} and ${point.north} are not degrees of longitude and latitude`;
  const likely = depot && (await import("./projection.js")).likelyCrs(point, depot, NEAR_METRES);
  if (!likely && depot && isNearButForScale(point.north, depot.lat) && isNearButForScale(point.east, depot.lon)) {
    const message = `${cause}, and seem to have lost their decimal point, as in a spreadsheet that took it for a thousands mark: go back to the original file`;
    throw interpretation.refusal({ row: point.row, message });
  }
  const turn = likely?.isSwapped
    ? ` ${interpretation.words.askToo("coordinates", interpretation.options.coordinates === "swapped" ? "asWritten" : "swapped")}`
    : "";
  const fix = likely
    ? `${interpretation.words.ask("crs", likely.crs)}${turn}, which puts this site ${kilometres(likely.metres)} from the depot. A code that the file's publisher states is surer`
    : `${askForCode(interpretation)}, or export the file in WGS 84`;
  throw interpretation.question("crs", `${cause}, and look like projected coordinates in metres: ${fix}`, point.row);
}

export async function unprojected(
  points: PointInRow[],
  crs: string,
  depot: LatLon | undefined,
  interpretation: Interpretation,
): Promise<LatLon[]> {
  const { hasUnknownDatum, inverseOf } = await import("./projection.js");
  const inverse = inverseOf(crs);
  if (inverse === undefined) {
    throw interpretation.question(
      "crs",
      `${quoted(crs)} is not a known projection: ${askForCode(interpretation)}, or a PROJ string`,
    );
  }
  const positions = points.map(inverse);
  const [{ north, east, row }] = points;
  const areDegrees = points.every((point) => Math.abs(point.north) <= 180 && Math.abs(point.east) <= 180);
  if (areDegrees && !(Math.abs(positions[0].lat - north) < 0.1)) {
    const fix = interpretation.words.ask("crs", "EPSG:4326");
    throw interpretation.question("crs", `the coordinates are degrees, and not metres in ${quoted(crs)}: ${fix}`);
  }
  // To surveyors in much of Europe, X points north.
  const isNear = (position: LatLon): boolean => depot !== undefined && metresBetween(depot, position) < NEAR_METRES;
  if (!interpretation.options.coordinates && !positions.some(isNear) && isNear(inverse({ north: east, east: north }))) {
    const fix = interpretation.words.ask("coordinates", "swapped");
    throw interpretation.question(
      "coordinates",
      `x and y look swapped, since only then does this site lie near the depot: ${fix}`,
      row,
    );
  }
  if (hasUnknownDatum(crs)) {
    interpretation.warn(`The file's datum is not known, so sites may lie 200 m off: ${askForCode(interpretation)}.`);
  }
  interpretation.reading.choices.crs = crs;
  // Seven decimals are a centimetre.
  return positions.map(({ lat, lon }) => ({ lat: +lat.toFixed(7), lon: +lon.toFixed(7) }));
}

function askForCode({ words }: Interpretation): string {
  return `${words.ask("crs", "EPSG:25832")}, or whichever EPSG code the projection has`;
}

/** As 51964164 is near 51.96. */
function isNearButForScale(written: number, degrees: number): boolean {
  const scale = 10 ** Math.round(Math.log10(written / degrees));
  return Math.abs(written / scale - degrees) < 0.5;
}

export function kilometres(metres: number): string {
  return `${(metres / 1000).toLocaleString("en", { maximumFractionDigits: metres < 10_000 ? 1 : 0 })} km`;
}

import { createRequire } from "node:module";
import proj4 from "proj4";
import { metresBetween } from "../../model/leg-seconds.js";
import type { Point } from "../cells/coordinates.js";

export interface LatLon {
  lat: number;
  lon: number;
}

/** The national grids that city portals publish in, and the web maps' Mercator, by their EPSG codes. */
const USUAL_GRIDS = [
  31466, 31467, 31468, 31469, 4647, 5650, 2154, 27700, 2157, 28992, 31370, 2056, 21781, 31287, 31256, 31255, 31254,
  3003, 3004, 3763, 2180, 2176, 2177, 2178, 2179, 5514, 3006, 3067, 2100, 32188, 2193, 3857,
];

/** Turns a projection's coordinates into degrees. Undefined: no such projection is known. */
export function inverseOf(crs: string): ((point: Point) => LatLon) | undefined {
  const code = /^(?:.*epsg.*[:/])?(\d+)$/i.exec(crs.trim())?.[1];
  const known = createRequire(import.meta.url)("proj4-list") as Record<string, [string, string] | undefined>;
  const definition = code === undefined ? crs : known[`EPSG:${code}`]?.[1];
  if (!definition) return undefined;
  try {
    const converter = proj4(definition, "WGS84");
    return ({ east, north }) => {
      try {
        const [lon, lat] = converter.forward([east, north]);
        return { lat, lon };
      } catch {
        return { lat: NaN, lon: NaN };
      }
    };
  } catch {
    return undefined;
  }
}

/** The usual projection under which the point lies nearest to the depot, if any puts it near, either way round. */
export function likelyCrs(
  point: Point,
  depot: LatLon,
  nearMetres: number,
): { crs: string; metres: number; isSwapped: boolean } | undefined {
  const zone = Math.floor((depot.lon + 180) / 6) + 1;
  const isEurope = depot.lat > 34 && zone >= 28 && zone <= 38;
  const utm = [zone, zone - 1, zone + 1].map((near) => (isEurope ? 25_800 : depot.lat < 0 ? 32_700 : 32_600) + near);
  return [...utm, ...USUAL_GRIDS]
    .flatMap((code) =>
      [point, { north: point.east, east: point.north }].map((way) => ({
        crs: `EPSG:${code}`,
        metres: metresBetween(depot, inverseOf(String(code))?.(way) ?? { lat: NaN, lon: NaN }),
        isSwapped: way !== point,
      })),
    )
    .filter(({ metres }) => metres < nearMetres)
    .sort((a, b) => +a.isSwapped - +b.isSwapped || a.metres - b.metres)
    .at(0);
}

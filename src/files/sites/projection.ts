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

/**
 * A shapefile's .prj names its datum, and does not say how that lies to the earth's centre. For these, proj4 does not
 * know or has it wrong, which moves sites by up to 200 m. Each has the EPSG code of a system on the same datum.
 */
const OLD_DATUMS: [name: RegExp, code: number][] = [
  [/Deutsches_Hauptdreiecksnetz/, 4314],
  [/Belge_1972/, 4313],
  [/TM75/, 4300],
  [/TM65/, 4299],
  [/Monte_Mario$/, 4265],
  [/European_(Datum_)?1950$/, 4230],
  [/D_NTF$/, 4275],
  [/Datum_73/, 4274],
  [/Hungarian_(Datum_)?1972/, 4237],
  [/GGRS_1987/, 4121],
  [/RT_1990/, 4124],
  [/KKJ/, 4123],
  [/Tokyo$/, 4301],
];
/** Every datum of the satellite age has an ellipsoid of this radius, and lies within a metre or two of WGS 84. */
const MODERN_RADIUS_METRES = 6_378_137;

/** proj4's `PJD_NODATUM`. */
const NO_DATUM = 5;

/** Turns a projection's coordinates into degrees. Undefined: no such projection is known. */
export function inverseOf(crs: string): ((point: Point) => LatLon) | undefined {
  const code = /^(?:.*epsg.*[:/])?(\d+)$/i.exec(crs.trim())?.[1];
  const definition = code === undefined ? crs : definitionOf(code);
  if (!definition) return undefined;
  try {
    const converter = proj4(projectionOf(definition), "WGS84");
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

/** Whether a projection in WKT stands on an old datum that nothing ties to WGS 84. */
export function hasUnknownDatum(crs: string): boolean {
  if (!crs.includes("DATUM[")) return false;
  const { datum } = projectionOf(crs);
  return datum.datum_type === NO_DATUM && datum.a !== MODERN_RADIUS_METRES;
}

function definitionOf(code: string | number): string | undefined {
  const known = createRequire(import.meta.url)("proj4-list") as Record<string, [string, string] | undefined>;
  return known[`EPSG:${code}`]?.[1];
}

function projectionOf(definition: string): InstanceType<typeof proj4.Proj> {
  const projection = new proj4.Proj(definition);
  const named = /TOWGS84/i.test(definition) ? "" : (/DATUM\["([^"]*)"/.exec(definition)?.[1] ?? "");
  const code = OLD_DATUMS.find(([name]) => name.test(named))?.[1];
  if (code !== undefined) projection.datum = new proj4.Proj(definitionOf(code) ?? "").datum;
  return projection;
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

/** Nominatim's search API, which several paid hosts speak too. */
import { z } from "zod";
import { latSchema, lonSchema } from "../../model/scalars.js";
import { MOST_MATCHES, type Dialect } from "./dialect.js";

/** Half the height of the box in which matches are preferred: about 30 km. */
const BOX_DEGREES = 0.27;
/** Streets have a rank of 26 or 27, and larger things a lower one. */
const FINER_THAN_STREET = 28;
/** For hosts that give no rank: OpenStreetMap's keys of streets and areas. */
const BROAD_CLASSES = ["highway", "boundary", "place", "landuse", "natural", "waterway"];

const placeSchema = z.object({
  display_name: z.string(),
  lat: z.coerce.number().pipe(latSchema),
  lon: z.coerce.number().pipe(lonSchema),
  place_rank: z.coerce.number().optional(),
  class: z.string().default(""),
  type: z.string().optional(),
});

export const nominatim: Dialect = {
  path: "/search",

  query(address, { lat, lon }) {
    const across = BOX_DEGREES / Math.cos((lat * Math.PI) / 180);
    const within = (degrees: number, most: number): string => Math.min(most, Math.max(-most, degrees)).toFixed(4);
    const corner = (sign: number): string =>
      `${within(lon + sign * across, 180)},${within(lat + sign * BOX_DEGREES, 90)}`;
    // Of the formats, json is the one that every host knows.
    return { q: address, format: "json", limit: String(MOST_MATCHES), viewbox: `${corner(-1)},${corner(1)}` };
  },

  // It matches whole words only, so a result as fine as a house is the house that was asked for.
  reply: () =>
    z.array(
      placeSchema.transform(({ display_name: label, lat, lon, place_rank: rank, ...place }) => {
        const isBroad = BROAD_CLASSES.includes(place.class) && place.type !== "house";
        return { label, lat, lon, exact: rank === undefined ? !isBroad : rank >= FINER_THAN_STREET };
      }),
    ),
};

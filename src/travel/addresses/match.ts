import { z } from "zod";
import { metresBetween } from "../../model/leg-seconds.js";
import { latSchema, lonSchema } from "../../model/scalars.js";
import type { Point } from "../road-engine.js";

export const matchSchema = z.object({
  label: z.string().describe("The place as the geocoder names it."),
  lat: latSchema,
  lon: lonSchema,
  exact: z.boolean().describe("It is the very house or place that was asked for, and not just its street or town."),
});

/** A place that a geocoder offers for an address. */
export type Match = z.infer<typeof matchSchema>;

export const doubtSchema = z
  .enum(["notFound", "far", "vague", "several"])
  .describe(
    "No match; none near the depot; only a street, a town or a like name; or several places with this address.",
  );

export type Doubt = z.infer<typeof doubtSchema>;

/** Beyond a crew's day, a match is more likely a street of the same name. */
export const NEAR_METRES = 100_000;
/** A shop and the building that it is in are one place. */
const SAME_PLACE_METRES = 200;

/** The one match that needs no person's eye, or why there is none. `matches` has the geocoder's best first. */
export function settle(matches: readonly Match[], depot: Point): Match | Doubt {
  if (matches.length === 0) return "notFound";
  const near = matches.filter((match) => metresBetween(depot, match) <= NEAR_METRES);
  if (near.length === 0) return "far";
  const [best, ...others] = near.filter(({ exact }) => exact);
  if (!best) return "vague";
  return others.some((other) => metresBetween(best, other) > SAME_PLACE_METRES) ? "several" : best;
}

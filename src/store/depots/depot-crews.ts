import { z } from "zod";
import { breakSchema, crewSchema, tipSchema } from "../../model/crew.js";
import { PROBLEM_LIMITS } from "../../model/limits.js";
import { clockTimeSchema, openingHoursSchema } from "../../model/opening-hours.js";
import type { Place } from "../../model/place.js";
import { idSchema } from "../../model/scalars.js";

const clockBreakSchema = z.strictObject({
  seconds: breakSchema.shape.seconds,
  from: clockTimeSchema.describe("The earliest time for it to begin."),
  to: clockTimeSchema.describe("The latest. If it is before from, it is on the next day."),
});

const depotTipSchema = tipSchema.extend({ openingHours: openingHoursSchema.optional() });

/** A problem's crew, whose times may be given by the depot's clock. Stops are pinned on a plan, and not here. */
const depotCrewSchema = crewSchema.omit({ firstStops: true, pinnedStops: true, stops: true }).extend({
  startTime: clockTimeSchema.optional().describe("When it leaves, in place of startSeconds."),
  breaks: z
    .array(
      z.union([clockBreakSchema, breakSchema], "must be { seconds, from, to } or { seconds, fromSeconds, toSeconds }"),
    )
    .max(PROBLEM_LIMITS.breaksPerCrew)
    .optional(),
  unloadAt: z
    .array(z.union([idSchema, depotTipSchema], "must be a place, or the id of one"))
    .max(PROBLEM_LIMITS.tipsPerCrew)
    .optional()
    .describe("Left out: the depot. Empty: its day ends when the van is full. A site's id brings that site's hours."),
});

export type DepotCrew = z.infer<typeof depotCrewSchema>;
export type DepotTip = z.infer<typeof depotTipSchema>;
export type ClockBreak = z.infer<typeof clockBreakSchema>;

/** Crews as a depot or a plan request gives them, with all the checks that need neither a goal nor the sites. */
export const crewsSchema = z
  .array(depotCrewSchema)
  .min(1)
  .max(PROBLEM_LIMITS.crews)
  .superRefine((crews, context) => {
    const complain = (message: string, ...path: PropertyKey[]): void =>
      context.addIssue({ code: "custom", path, message });
    if (new Set(crews.map(({ id }) => id)).size < crews.length) complain("must each have an id of their own");
    for (const [index, crew] of crews.entries()) {
      if (crew.quota === undefined && crews.some(({ quota }) => quota !== undefined)) {
        complain("is required, since another crew has a quota of its own", index, "quota");
      }
      for (const [message, ...path] of complaintsOf(crew)) complain(message, index, ...path);
    }
  });

function* complaintsOf(crew: DepotCrew): Generator<[message: string, ...path: PropertyKey[]]> {
  const notOnEarth = "must be an id, or have lat and lon";
  for (const terminal of ["start", "end"] as const) if (!isOnEarth(crew[terminal])) yield [notOnEarth, terminal];
  for (const [at, tip] of (crew.unloadAt ?? []).entries()) {
    if (!isOnEarth(tip)) yield [notOnEarth, "unloadAt", at];
    if (typeof tip === "object" && tip.open && tip.openingHours) {
      yield ["cannot be given together with open", "unloadAt", at, "openingHours"];
    }
  }
  if (crew.startTime !== undefined && crew.startSeconds !== undefined) {
    yield ["cannot be given together with startSeconds", "startTime"];
  }
  if ((crew.load ?? 0) > (crew.capacity ?? Infinity)) yield ["is more than the van holds", "load"];
}

function isOnEarth(place: string | Place | undefined): boolean {
  if (typeof place !== "object") return true;
  const { id, lat, lon } = place;
  return lat === undefined && lon === undefined ? id !== undefined : lat !== undefined && lon !== undefined;
}

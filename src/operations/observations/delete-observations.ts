import { z } from "zod";
import { measureSchema } from "../../model/observation.js";
import { dateSchema, idSchema, nameSchema } from "../../model/scalars.js";
import type { Context } from "../context.js";
import { within } from "../date-range.js";
import { readDepotWithoutTravel } from "../depots/read-depots.js";
import { noteEvidence } from "../learning/note-evidence.js";

export const observationRangeSchema = z.strictObject({
  from: dateSchema.describe("The first date to delete."),
  to: dateSchema.describe("The last date to delete."),
  siteId: idSchema.optional(),
  measure: measureSchema.optional(),
  source: nameSchema.optional(),
});

/** Takes back observations that should not have been stored, such as those of a wrong file. */
export function deleteObservations(
  { db }: Context,
  depotId: string,
  { from, to, ...filter }: z.infer<typeof observationRangeSchema>,
): Promise<{ deleted: number }> {
  return db.$transaction(async (tx) => {
    await readDepotWithoutTravel(tx, depotId);
    const date = within({ from, to });
    const { count } = await tx.observation.deleteMany({ where: { depotId, date, ...filter } });
    if (count > 0) await noteEvidence(tx, depotId);
    return { deleted: count };
  });
}

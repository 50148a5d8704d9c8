import { z } from "zod";
import { measureSchema } from "../../model/observation.js";
import { dateSchema, idSchema, nameSchema } from "../../model/scalars.js";
import { transact } from "../../store/database.js";
import { removeObservations } from "../../store/observations/remove-observations.js";
import type { Context } from "../context.js";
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
  range: z.infer<typeof observationRangeSchema>,
): Promise<{ deleted: number }> {
  return transact(db, async (tx) => {
    await readDepotWithoutTravel(tx, depotId);
    const count = await removeObservations(tx, depotId, range);
    if (count > 0) await noteEvidence(tx, depotId);
    return { deleted: count };
  });
}

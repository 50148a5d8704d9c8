import { randomUUID } from "node:crypto";
import { z } from "zod";
import { InputError } from "../../model/input-error.js";
import { measureSchema } from "../../model/observation.js";
import { amountSchema, dateSchema, idSchema, nameSchema } from "../../model/scalars.js";
import { appendCorrections } from "../../store/corrections/append-corrections.js";
import type { Correction } from "../../store/corrections/correction.js";
import { findCorrections } from "../../store/corrections/find-corrections.js";
import { lockCorrections } from "../../store/corrections/lock-corrections.js";
import { standingCorrections } from "../../store/corrections/with-corrections.js";
import { transact, type Transaction } from "../../store/database.js";
import { findObservations } from "../../store/observations/find-observations.js";
import { textOf, type StoredObservation } from "../../store/observations/observation.js";
import { removeObservations } from "../../store/observations/remove-observations.js";
import { upsertObservations } from "../../store/observations/upsert-observations.js";
import type { Context } from "../context.js";
import { readDepotWithoutTravel } from "../depots/read-depots.js";
import { noteEvidence } from "../learning/note-evidence.js";
import { localDateOf } from "../local-time.js";
import { notFound, Refusal } from "../refusal.js";

const changeSchema = z
  .strictObject({
    date: dateSchema.optional(),
    value: amountSchema.optional(),
    atLeast: z.boolean().optional(),
    unavailable: z.literal(true).optional().describe("The site was shut, so there is no value."),
  })
  .refine(({ value, unavailable }) => !unavailable || value === undefined, {
    path: ["value"],
    message: "must be left out where the site was shut",
  });

export const correctionRequestSchema = z
  .strictObject({
    observation: z
      .object({
        siteId: idSchema,
        measure: measureSchema.default("demand"),
        date: dateSchema,
        source: nameSchema,
        value: amountSchema.optional().describe("If it is given and is no longer the stored one, the answer is 409."),
      })
      .describe("As the list gave it."),
    set: changeSchema.optional().describe("What is left out stays."),
    remove: z.literal(true).optional(),
    reason: nameSchema.optional(),
  })
  .refine(({ set, remove }) => (set === undefined) !== (remove === undefined), "must have either set or remove");

/** Corrects, redates or removes one observation, whatever its source, and records who did. */
export function correctObservation(
  { db, now }: Context,
  depotId: string,
  { observation, set, reason }: z.infer<typeof correctionRequestSchema>,
  by: string,
): Promise<Correction> {
  return transact(db, async (tx) => {
    const { timeZone } = await readDepotWithoutTravel(tx, depotId);
    if (set?.date && set.date !== observation.date && set.date > localDateOf(now(), timeZone)) {
      throw new InputError({ field: "set.date", message: "must not be in the future" });
    }
    await lockCorrections(tx, depotId, "write");
    const [before] = await findObservations(tx, depotId, observation);
    if (!before || (observation.value ?? before.value) !== before.value) throw changedMeanwhile();
    const earlier = standingCorrections(await findCorrections(tx, depotId, [before.siteId]));
    const original = earlier.findLast(({ after }) => after && textOf(after) === textOf(before))?.original ?? before;
    const after = set && changed(before, set, original);
    if (after && textOf(after) === textOf(before)) throw new InputError({ message: "That would change nothing." });
    return carryOut(tx, depotId, { id: randomUUID(), at: now().toISOString(), by, reason, original, before, after });
  });
}

/** Puts back what a correction changed. That is a correction too, so the record stays whole. */
export function undoCorrection({ db, now }: Context, depotId: string, id: string, by: string): Promise<Correction> {
  return transact(db, async (tx) => {
    await lockCorrections(tx, depotId, "write");
    const corrections = await findCorrections(tx, depotId);
    const undone = corrections.find((correction) => correction.id === id);
    if (!undone) throw notFound("correction", id);
    const { original, before: after, after: before } = undone;
    const [stored] = await findObservations(tx, depotId, before ?? after ?? original);
    const isAsItWasLeft = (stored && textOf(stored)) === (before && textOf(before));
    if (!isAsItWasLeft || !standingCorrections(corrections).includes(undone)) throw changedMeanwhile();
    return carryOut(tx, depotId, { id: randomUUID(), at: now().toISOString(), by, original, before, after });
  });
}

/** On another date its source names the original's too, since that date may have a first row of its own. */
function changed(
  before: StoredObservation,
  { date = before.date, ...set }: z.infer<typeof changeSchema>,
  original: StoredObservation,
): StoredObservation {
  const { siteId, measure } = before;
  const key = { siteId, measure, date, source: original.source + (date === original.date ? "" : `@${original.date}`) };
  const { value = before.value, atLeast = before.atLeast, unavailable = value === undefined } = set;
  if (unavailable) return { ...key, unavailable };
  return { ...before, ...key, value, atLeast: atLeast || undefined, unavailable: undefined };
}

async function carryOut(tx: Transaction, depotId: string, correction: Correction): Promise<Correction> {
  const { before, after } = correction;
  if (before) await removeObservations(tx, depotId, before);
  if (after) {
    if ((await findObservations(tx, depotId, after)).length > 0) throw changedMeanwhile();
    await upsertObservations(tx, depotId, [after]);
  }
  await appendCorrections(tx, depotId, [correction]);
  await noteEvidence(tx, depotId);
  return correction;
}

function changedMeanwhile(): Refusal {
  return new Refusal("conflict", "This value has been changed or removed meanwhile. Look at the history again.");
}

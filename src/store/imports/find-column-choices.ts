import type { ColumnChoices } from "../../files/tables/remembered-columns.js";
import type { Measure } from "../../model/observation.js";
import type { Transaction } from "../database.js";
import { decodeStored } from "../stored-json.js";
import { CHOICES_FORMAT, type Subject } from "./import-record.js";

/** More than the kinds of file that one depot gets. */
const REMEMBERED = 20;

/** The different choices of the imports that stand, newest first: for this measure, if one is given. */
export async function findColumnChoices(
  db: Transaction,
  depotId: string,
  subject: Subject,
  measure?: Measure,
): Promise<ColumnChoices[]> {
  const rows = await db.$queryRaw<{ choices: unknown; formatVersion: number }[]>`
    SELECT choices, "formatVersion" FROM "Import"
    WHERE "depotId" = ${depotId} AND subject = ${subject} AND choices IS NOT NULL AND "undoneAt" IS NULL
      AND summary->>'measure' = coalesce(${measure ?? null}::text, summary->>'measure')
    GROUP BY choices, "formatVersion" ORDER BY max(id::text COLLATE "C") DESC LIMIT ${REMEMBERED}`;
  return rows.map(({ choices, formatVersion }) => decodeStored(CHOICES_FORMAT, choices, formatVersion));
}

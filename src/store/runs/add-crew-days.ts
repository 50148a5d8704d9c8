import type { Transaction } from "../database.js";
import type { WorkedDay } from "./run-state.js";

/** Completes a state that the first release stored. One that has been stored anew meanwhile stays as it is. */
export async function addCrewDays(db: Transaction, runId: string, crewDays: readonly WorkedDay[]): Promise<void> {
  await db.$executeRaw`
    UPDATE "Run" SET summary = summary || ${JSON.stringify({ crewDays })}::jsonb
    WHERE id = ${runId}::uuid AND summary->'crewDays' IS NULL`;
}

import type { Problem } from "../../model/problem.js";
import type { Transaction } from "../database.js";
import { decodeProblem } from "../plans/decode.js";

/** A problem of a whole day, by the id of what holds it: a replan's plan, a run, or a run's first plan. */
export async function findDayProblem(db: Transaction, holderId: string): Promise<Problem | undefined> {
  const [{ json }] = await db.$queryRaw<{ json: string | null }[]>`
    SELECT coalesce(
      (SELECT "dayProblem" FROM "Replan" WHERE "planId" = ${holderId}::uuid),
      (SELECT "dayProblem" FROM "Run" WHERE id = ${holderId}::uuid),
      (SELECT problem FROM "Plan" WHERE id = ${holderId}::uuid)
    )::text AS json`;
  return json === null ? undefined : decodeProblem(JSON.parse(json));
}

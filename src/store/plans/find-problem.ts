import type { Problem } from "../../model/problem.js";
import type { Transaction } from "../database.js";
import { decodeProblem } from "./decode.js";

/** A plan's frozen problem as JSON text, just as it is stored. */
export async function findProblemJson(db: Transaction, planId: string): Promise<string | undefined> {
  const [row] = await db.$queryRaw<{ json: string | null }[]>`
    SELECT problem::text AS json FROM "Plan" WHERE id = ${planId}::uuid`;
  return row?.json ?? undefined;
}

/** For those who need only the places, since a matrix may be tens of megabytes. It comes with no rows. */
export async function findProblemWithoutTimes(db: Transaction, planId: string): Promise<Problem | undefined> {
  const [{ problem }] = await db.$queryRaw<{ problem: unknown }[]>`
    SELECT json_object_agg(key, CASE
      WHEN key = 'travel' AND value ->> 'kind' = 'matrix' THEN '{"kind": "matrix", "seconds": []}' ELSE value
    END) AS problem
    FROM "Plan", json_each(problem) WHERE id = ${planId}::uuid`;
  return problem === null ? undefined : decodeProblem(problem);
}

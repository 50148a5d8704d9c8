import type { Problem } from "../../model/problem.js";
import type { Transaction } from "../database.js";

/** What freezing a plan gives. */
export interface Frozen {
  problem: Problem;
  /** For the plan's own warnings, such as sites that were left out. */
  warnings: string[];
  distributionsVersion?: number;
  /** For the rest of a run: the sites at which its crews stand. */
  fromSiteIds?: string[];
  /** For the rest of a run whose sites or crews have changed: its whole day from here on. */
  dayProblem?: Problem;
}

/** Only the first to freeze a plan counts. In plain SQL, since Prisma would walk through every number of a matrix. */
export async function storeFrozen(db: Transaction, planId: string, frozen: Frozen): Promise<void> {
  const { problem, dayProblem, fromSiteIds = [], warnings, distributionsVersion = null } = frozen;
  await db.$executeRaw`
    WITH frozen AS (
      UPDATE "Plan" SET
        problem = ${JSON.stringify(problem)}::json, warnings = ${warnings}::text[],
        "distributionsVersion" = ${distributionsVersion}, goal = ${JSON.stringify(problem.goal)}::jsonb
      WHERE id = ${planId}::uuid AND problem IS NULL
      RETURNING id
    )
    UPDATE "Replan" SET
      "fromSiteIds" = ${fromSiteIds}::text[], "dayProblem" = ${dayProblem ? JSON.stringify(dayProblem) : null}::json
    WHERE "planId" IN (SELECT id FROM frozen)`;
}

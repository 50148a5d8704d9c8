import type { Problem } from "../../model/problem.js";
import type { Transaction } from "../database.js";
import { toDateColumn } from "../date-column.js";
import type { StoredRun } from "./run.js";

interface NewRun extends Pick<StoredRun, "depotId" | "planId" | "date" | "startedAt" | "warnings"> {
  /** Left out: its plan's problem holds as it is. */
  dayProblem?: Problem;
  createdAt: Date;
}

/** Gives the run's id. The caller stores its state in the same transaction. */
export async function insertRun(tx: Transaction, { dayProblem, date, ...run }: NewRun): Promise<string> {
  const { id } = await tx.run.create({ data: { ...run, date: toDateColumn(date), summary: {} }, select: { id: true } });
  // In plain SQL, since Prisma would walk through every number of a matrix.
  if (dayProblem) {
    await tx.$executeRaw`UPDATE "Run" SET "dayProblem" = ${JSON.stringify(dayProblem)}::json WHERE id = ${id}::uuid`;
  }
  return id;
}

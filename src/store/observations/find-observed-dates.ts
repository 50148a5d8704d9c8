import type { Measure } from "../../model/observation.js";
import type { Transaction } from "../database.js";
import { fromDateColumn } from "../date-column.js";

/** Rising. */
export async function findObservedDates(db: Transaction, depotId: string, measure: Measure): Promise<string[]> {
  const groups = await db.observation.groupBy({ by: ["date"], where: { depotId, measure }, orderBy: { date: "asc" } });
  return groups.map(({ date }) => fromDateColumn(date));
}

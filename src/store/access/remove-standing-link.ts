import type { Transaction } from "../database.js";

/** Whether the crew had one. */
export async function removeStandingLink(db: Transaction, depotId: string, crewId: string): Promise<boolean> {
  return (await db.standingLink.deleteMany({ where: { depotId, crewId } })).count > 0;
}

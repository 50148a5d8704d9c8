import type { Transaction } from "../database.js";

export function findStandingLinks(db: Transaction, depotId: string): Promise<{ crewId: string; createdAt: Date }[]> {
  const select = { crewId: true, createdAt: true };
  return db.standingLink.findMany({ where: { depotId }, select, orderBy: { crewId: "asc" } });
}

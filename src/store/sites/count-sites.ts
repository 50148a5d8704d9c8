import type { Transaction } from "../database.js";

export function countSites(db: Transaction, depotId: string): Promise<number> {
  return db.site.count({ where: { depotId } });
}

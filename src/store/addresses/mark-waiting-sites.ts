import type { Transaction } from "../database.js";
import type { WaitingSite } from "./waiting-site.js";

type Status = WaitingSite["status"];

/** Notes what has become of one site's look-up, or of all that have one of the statuses. */
export async function markWaitingSites(
  db: Transaction,
  depotId: string,
  which: { id: string } | { statuses: Status[] },
  found: { status: Status; matches?: WaitingSite["matches"] },
): Promise<void> {
  const where = "id" in which ? which : { status: { in: which.statuses } };
  await db.waitingSite.updateMany({ where: { depotId, ...where }, data: found });
}

import type { Certificate } from "../../model/certificate.js";
import type { Transaction } from "../database.js";

/** The plan may have been deleted meanwhile. */
export async function storeCertificate(db: Transaction, id: string, certificate: Certificate): Promise<void> {
  await db.plan.updateMany({ where: { id }, data: { certificate } });
}

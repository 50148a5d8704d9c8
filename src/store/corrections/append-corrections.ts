import type { Transaction } from "../database.js";
import type { Correction } from "./correction.js";

/** Adds to the depot's record. The caller holds `lockCorrections`. */
export async function appendCorrections(
  tx: Transaction,
  depotId: string,
  corrections: readonly Correction[],
): Promise<void> {
  const { _max: last } = await tx.correction.aggregate({ where: { depotId }, _max: { position: true } });
  const next = (last.position ?? 0) + 1;
  await tx.correction.createMany({
    data: corrections.map((body, index) => ({
      id: body.id,
      depotId,
      siteId: body.original.siteId,
      position: next + index,
      body,
    })),
  });
}

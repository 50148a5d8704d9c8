import type { Transaction } from "../database.js";

/** Switches off for good all but these, and gives the number that were not so before. Their look-ups stay as they are. */
export function switchOffWaitingSites(tx: Transaction, depotId: string, exceptIds: readonly string[]): Promise<number> {
  return tx.$executeRaw`
    UPDATE "WaitingSite" SET site = site || '{"switchedOff": true}'
    WHERE "depotId" = ${depotId} AND id <> ALL(${exceptIds}::text[]) AND NOT site @> '{"switchedOff": true}'`;
}

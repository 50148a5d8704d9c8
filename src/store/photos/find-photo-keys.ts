import type { Transaction } from "../database.js";
import type { PhotoKey } from "./photo.js";

export function findPhotoKeys(db: Transaction, runIds: string[]): Promise<PhotoKey[]> {
  return db.photo.findMany({ where: { runId: { in: runIds } }, select: { runId: true, reportId: true } });
}

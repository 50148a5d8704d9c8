import type { Transaction } from "../database.js";
import type { Photo, PhotoKey } from "./photo.js";

export async function upsertPhoto(db: Transaction, key: PhotoKey, photo: Photo): Promise<void> {
  const where = { runId_reportId: key };
  await db.photo.upsert({ where, create: { ...key, ...photo }, update: photo, select: { reportId: true } });
}

import type { Transaction } from "../database.js";
import type { Photo, PhotoKey } from "./photo.js";

export async function findPhoto(db: Transaction, key: PhotoKey): Promise<Photo | undefined> {
  const select = { mediaType: true, bytes: true };
  return (await db.photo.findUnique({ where: { runId_reportId: key }, select })) ?? undefined;
}

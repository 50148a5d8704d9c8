import { InputError } from "../../model/input-error.js";
import { findPhotoKeys } from "../../store/photos/find-photo-keys.js";
import { findPhoto } from "../../store/photos/find-photo.js";
import type { Photo, PhotoKey } from "../../store/photos/photo.js";
import { upsertPhoto } from "../../store/photos/upsert-photo.js";
import type { Context } from "../context.js";
import { SERVICE_LIMITS } from "../limits.js";
import { notFound, Refusal } from "../refusal.js";
import { loadRun } from "./load-run.js";
import { firstIdsOf } from "./report-lines.js";

/** A file is known by how it begins, whatever its sender calls it. None of these can carry a script. */
const SIGNATURES = { "image/jpeg": /^ffd8ff/, "image/png": /^89504e470d0a1a0a/, "image/webp": /^52494646.{8}57454250/ };

export const PHOTO_TYPES = Object.keys(SIGNATURES);

/** Gives a report its photo, in place of any that it had. `tokenCrewId` is the crew whose token sent it. */
export async function savePhoto(context: Context, asked: PhotoKey, file: Buffer, tokenCrewId?: string): Promise<void> {
  const { db } = context;
  const mediaType = Object.entries(SIGNATURES).find(([, start]) => start.test(file.toString("hex", 0, 12)))?.[0];
  if (!mediaType) throw new InputError({ message: "A photo must be a JPEG, PNG or WebP file." });

  const { reports } = await loadRun(context, db, asked.runId);
  const firstIds = firstIdsOf(reports);
  const reportId = firstIds.get(asked.reportId);
  if (reportId === undefined) throw notFound("report", asked.reportId);
  const senders = new Map(reports.map(({ id, crewId }) => [firstIds.get(id), crewId]));
  const crewId = senders.get(reportId);
  if (tokenCrewId !== undefined && (crewId ?? tokenCrewId) !== tokenCrewId) {
    throw new Refusal("forbidden", `The report is another crew's, and this token is for "${tokenCrewId}".`);
  }
  const others = (await findPhotoKeys(db, [asked.runId])).filter((key) => key.reportId !== reportId);
  if (others.filter((key) => senders.get(key.reportId) === crewId).length >= SERVICE_LIMITS.photosPerCrew) {
    throw new InputError({ message: `A crew may send at most ${SERVICE_LIMITS.photosPerCrew} photos in one run.` });
  }
  await upsertPhoto(db, { ...asked, reportId }, { mediaType, bytes: new Uint8Array(file) });
}

export async function readPhoto(context: Context, asked: PhotoKey): Promise<Photo> {
  const { reports } = await loadRun(context, context.db, asked.runId);
  const reportId = firstIdsOf(reports).get(asked.reportId) ?? asked.reportId;
  const photo = await findPhoto(context.db, { ...asked, reportId });
  if (!photo) throw notFound("photo for the report", asked.reportId);
  return photo;
}

import type { Report } from "../../../model/report.js";
import { ApiError } from "../../client/api-error.js";
import { path, type Api } from "../../client/api.js";
import { readFile } from "./files.js";
import type { Link } from "./link.js";
import { changeRun, unsentOf, type Pending, type PendingPhoto, type SavedRun } from "./saved-run.js";
import { patiently } from "./tokens.js";

const REPORTS_PER_REQUEST = 100;

type Fate = Omit<Pending, "report">;

export async function sendReports(api: Api, run: SavedRun): Promise<void> {
  const unsent = unsentOf(run);
  while (unsent.length > 0) await sendBatch(api, run.link, unsent.splice(0, REPORTS_PER_REQUEST));
}

async function sendBatch(api: Api, link: Link, reports: Report[]): Promise<void> {
  const fate = await fateOf(api.post(path`/runs/${link.runId}/reports`, { reports }, patiently()));
  // A batch is refused whole, and one bad report must not hold up the others for ever.
  if (!fate.sent && reports.length > 1) for (const report of reports) await sendBatch(api, link, [report]);
  else await changeRun(link, (run) => ({ ...run, pending: marked(run.pending, reports, fate) }));
}

/** The photos that wait, and whose reports have arrived. */
export function photosToSend({ pending, photos = [] }: SavedRun): PendingPhoto[] {
  const held = new Set(pending.filter(({ sent }) => !sent).map(({ report }) => report.id));
  return photos.filter(({ report, sent, refusal }) => !sent && refusal === undefined && !held.has(report.id));
}

export async function sendPhotos(api: Api, run: SavedRun): Promise<void> {
  const { link } = run;
  for (const { report, photoId } of photosToSend(run)) {
    const body = new Blob([(await readFile<ArrayBuffer>(link, photoId)) ?? ""]);
    const route = path`/runs/${link.runId}/reports/${report.id}/photo`;
    const fate = await fateOf(api.send("PUT", route, { body, ...patiently("bulk") }));
    await changeRun(link, (saved) => ({ ...saved, photos: marked(saved.photos ?? [], [report], fate) }));
  }
}

/** A request is refused if the fault lies in what was sent, so that it is no use to send that again. */
async function fateOf(request: Promise<unknown>): Promise<Fate> {
  try {
    await request;
    return { sent: true };
  } catch (error) {
    if (error instanceof ApiError && [400, 413, 422].includes(error.status)) return { refusal: error.message };
    throw error;
  }
}

function marked<Entry extends Pending>(entries: Entry[], reports: Report[], fate: Fate): Entry[] {
  const ids = new Set(reports.map(({ id }) => id));
  return entries.map((entry) => (ids.has(entry.report.id) ? { ...entry, ...fate } : entry));
}

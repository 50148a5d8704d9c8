import type { Report } from "../../../model/report.js";
import type { Bundle } from "../../../operations/runs/shown-run.js";
import { ApiError } from "../../client/api-error.js";
import { Api, path } from "../../client/api.js";
import type { Link } from "./link.js";
import { changeRun, forgetRun, readRun, savedRuns, unsentOf, type Pending, type SavedRun } from "./saved-run.js";

/** On one bar of signal a request may hang for minutes. It is given up after this long, and made again. */
const TIMEOUT_MILLISECONDS = 20_000;
const REPORTS_PER_REQUEST = 100;
const KEEP_MILLISECONDS = 7 * 86_400_000;

/** Sends what is unsent, then fetches the run anew. Any of it may fail, and all of it may be repeated. */
export async function sync(link: Link): Promise<void> {
  await sendUnsent(await readRun(link), link);
  const bundle = await new Api(link.token).get<Bundle>(path`/runs/${link.runId}/bundle`, patiently());
  const arrived = new Set(bundle.reports.map(({ id }) => id));
  await changeRun(link, (run) => ({
    ...run,
    bundle,
    pending: run.pending.filter(({ report }) => !arrived.has(report.id)),
  }));
}

/** Sends what other runs have left on the phone, as when yesterday ended without signal, and drops the old ones. */
export async function tidyOtherRuns(open: Link): Promise<void> {
  for (const run of await savedRuns()) {
    if (run.link.runId === open.runId && run.link.crewId === open.crewId) continue;
    // If this fails they stay, and are tried again the next time that the page opens.
    if (unsentOf(run).length > 0) await sendUnsent(run, run.link).catch(() => undefined);
    else if (Date.now() - run.openedAt > KEEP_MILLISECONDS) await forgetRun(run.link);
  }
}

async function sendUnsent(run: SavedRun, link: Link): Promise<void> {
  const unsent = unsentOf(run);
  while (unsent.length > 0) await send(link, unsent.splice(0, REPORTS_PER_REQUEST));
}

async function send(link: Link, reports: Report[]): Promise<void> {
  try {
    await new Api(link.token).post(path`/runs/${link.runId}/reports`, { reports }, patiently());
    await mark(link, reports, { sent: true });
  } catch (error) {
    if (!(error instanceof ApiError) || ![400, 422].includes(error.status)) throw error;
    // A batch is refused whole, and one bad report must not hold up the others for ever.
    if (reports.length === 1) await mark(link, reports, { refusal: error.message });
    else for (const report of reports) await send(link, [report]);
  }
}

async function mark(link: Link, reports: Report[], fate: Omit<Pending, "report">): Promise<void> {
  const ids = new Set(reports.map(({ id }) => id));
  await changeRun(link, (run) => ({
    ...run,
    pending: run.pending.map((entry) => (ids.has(entry.report.id) ? { ...entry, ...fate } : entry)),
  }));
}

function patiently(): { signal: AbortSignal } {
  return { signal: AbortSignal.timeout(TIMEOUT_MILLISECONDS) };
}

import { del, get, getMany, keys, update } from "idb-keyval";
import type { Report } from "../../../model/report.js";
import type { Bundle } from "../../../operations/runs/shown-run.js";
import { standingReports } from "../../../rules/standing-reports.js";
import { inDatabase } from "./database.js";
import { forgetFiles } from "./files.js";
import type { Link } from "./link.js";
import { writeKept } from "../../client/use-kept.js";

/** A report that was made on this phone, and that the bundle does not show yet. */
export interface Pending {
  report: Report;
  /** The service has acknowledged it. */
  sent?: true;
  /** Why the service will never take it. */
  refusal?: string;
}

/** A report's photo. It follows its report, so that no amount waits for it, and has a fate of its own. */
export interface PendingPhoto extends Pending {
  photoId: string;
}

/** All that the phone keeps of one crew's run. */
export interface SavedRun {
  formatVersion: 1;
  /** With the token that worked last. */
  link: Link;
  /** Those of other links to it that were opened here. They are tried when that one fails. */
  otherTokens?: string[];
  /** When the driver last had it open, in milliseconds. */
  openedAt: number;
  bundle?: Bundle;
  pending: Pending[];
  photos?: PendingPhoto[];
}

const KEY_PREFIX = "quotaroute-run";

export async function readRun(link: Link): Promise<SavedRun> {
  return (await inDatabase((store) => get<SavedRun>(keyOf(link), store))) ?? blankRun(link);
}

/** Changes a run in one transaction, so that two tabs cannot lose each other's reports. `change` may be done twice. */
export function changeRun(link: Link, change: (run: SavedRun) => SavedRun): Promise<SavedRun> {
  return inDatabase(async (store) => {
    let changed = blankRun(link);
    await update<SavedRun>(keyOf(link), (saved) => (changed = change(saved ?? changed)), store);
    return changed;
  });
}

/** The runs on this phone, the last opened first. */
export async function savedRuns(): Promise<SavedRun[]> {
  const runs = await inDatabase(async (store) => {
    const ours = (await keys(store)).filter((key) => Array.isArray(key) && key[0] === KEY_PREFIX);
    return getMany<SavedRun | undefined>(ours, store);
  });
  return runs.filter((run) => run !== undefined).sort((a, b) => b.openedAt - a.openedAt);
}

export async function forgetRun(link: Link): Promise<void> {
  writeKept(nameOfRun(link), undefined);
  await forgetFiles(link);
  await inDatabase((store) => del(keyOf(link), store));
}

export function nameOfRun(link: Link): string {
  return keyOf(link).join(" ");
}

export function unsentOf({ pending }: SavedRun): Report[] {
  return pending.filter(({ sent, refusal }) => !sent && refusal === undefined).map(({ report }) => report);
}

/** The reports and photos that the service has not taken, whether it has refused them or not. A report is listed once. */
export function undeliveredOf({ pending, photos = [] }: SavedRun): (Pending | PendingPhoto)[] {
  const reports = pending.filter(({ sent }) => !sent);
  return [
    ...reports,
    ...photos.filter(({ sent, report }) => !sent && !reports.some((one) => one.report.id === report.id)),
  ];
}

/** All the reports that the phone knows of. One may be listed twice, and the rules count it once. */
export function reportsOf({ bundle, pending }: SavedRun): Report[] {
  const own = pending.filter(({ refusal }) => refusal === undefined).map(({ report }) => report);
  return [...(bundle?.reports ?? []), ...own];
}

/** This crew's reports that still count, oldest first. */
export function saidIn(run: SavedRun): Report[] {
  const { crewId } = run.link;
  return standingReports(reportsOf(run)).filter((report) => (report.crewId ?? crewId) === crewId);
}

function blankRun(link: Link): SavedRun {
  return { formatVersion: 1, link, openedAt: 0, pending: [] };
}

/** The token is no part of the key: a new link for the same crew takes over the reports that are still unsent. */
function keyOf({ runId, crewId }: Link): string[] {
  return [KEY_PREFIX, runId, crewId];
}

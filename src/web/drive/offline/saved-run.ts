import { del, entries, get, update } from "idb-keyval";
import type { Bundle } from "../../../operations/runs/shown-run.js";
import type { Report } from "../../../model/report.js";
import type { Link } from "./link.js";

/** A report that was made on this phone, and that the bundle does not show yet. */
export interface Pending {
  report: Report;
  /** The service has acknowledged it. */
  sent?: true;
  /** Why the service will never take it. */
  refusal?: string;
}

/** All that the phone keeps of one crew's run. */
export interface SavedRun {
  formatVersion: 1;
  link: Link;
  /** When the driver last had it open, in milliseconds. */
  openedAt: number;
  bundle?: Bundle;
  pending: Pending[];
}

const KEY_PREFIX = "quotaroute-run";

export async function readRun(link: Link): Promise<SavedRun> {
  return (await get<SavedRun>(keyOf(link))) ?? blankRun(link);
}

/** Changes a run in one transaction, so that two tabs cannot lose each other's reports. */
export async function changeRun(link: Link, change: (run: SavedRun) => SavedRun): Promise<SavedRun> {
  let changed = blankRun(link);
  await update<SavedRun>(keyOf(link), (saved) => (changed = change(saved ?? changed)));
  return changed;
}

/** The runs on this phone, the last opened first. */
export async function savedRuns(): Promise<SavedRun[]> {
  const all = await entries<IDBValidKey, SavedRun>();
  const ours = all.filter(([key]) => Array.isArray(key) && key[0] === KEY_PREFIX);
  return ours.map(([, run]) => run).sort((a, b) => b.openedAt - a.openedAt);
}

export function forgetRun(link: Link): Promise<void> {
  return del(keyOf(link));
}

export function unsentOf({ pending }: SavedRun): Report[] {
  return pending.filter(({ sent, refusal }) => !sent && refusal === undefined).map(({ report }) => report);
}

/** All the reports that the phone knows of. One may be listed twice, and the rules count it once. */
export function reportsOf({ bundle, pending }: SavedRun): Report[] {
  const own = pending.filter(({ refusal }) => refusal === undefined).map(({ report }) => report);
  return [...(bundle?.reports ?? []), ...own];
}

function blankRun(link: Link): SavedRun {
  return { formatVersion: 1, link, openedAt: 0, pending: [] };
}

/** The token is no part of the key: a new link for the same crew takes over the reports that are still unsent. */
function keyOf({ runId, crewId }: Link): string[] {
  return [KEY_PREFIX, runId, crewId];
}

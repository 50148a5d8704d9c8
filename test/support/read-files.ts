import { readHistory } from "../../src/files/history/read-history.js";
import { FileError } from "../../src/files/reading.js";
import { readSites } from "../../src/files/sites/read-sites.js";

type File = string | Uint8Array | object;

export const DEPOT = { lat: 52.1, lon: 5.1 };
export const TODAY = "2026-10-19";
const SITES = [
  { id: "a", name: "Mill" },
  { id: "b", name: "Quay" },
];

function bytesOf(file: File): Uint8Array {
  return file instanceof Uint8Array ? file : Buffer.from(typeof file === "string" ? file : JSON.stringify(file));
}

/** Reads text, bytes, or anything else as JSON, the way the command line does. */
export function sitesIn(file: File, options = {}, context = {}) {
  return readSites(bytesOf(file), options, { style: "flags", depot: DEPOT, today: TODAY, ...context });
}

/** A history of the sites a and b. `lines` has each observation as "site date value". */
export async function historyIn(file: File, options = {}, context = {}) {
  const read = await readHistory(bytesOf(file), options, {
    style: "flags",
    measure: "demand",
    sites: SITES,
    today: TODAY,
    ...context,
  });
  return { ...read, lines: read.observations.map(({ siteId, date, value }) => `${siteId} ${date} ${value}`) };
}

export async function refusalOf(reading: Promise<unknown>): Promise<FileError> {
  const outcome = await reading.catch((error) => error);
  if (outcome instanceof FileError) return outcome;
  throw outcome instanceof Error ? outcome : new Error(`It was read: ${JSON.stringify(outcome)}`);
}

import { stat } from "node:fs/promises";
import pLimit, { type LimitFunction } from "p-limit";
import type { Database, Transaction } from "../../store/database.js";
import { inLockedImport } from "../../store/imports/locked-import.js";
import type { ImportRequest } from "./import-request.js";

/** Each import holds a connection for as long as it runs, and the rest of the API needs the others. */
const AT_ONCE = 2;
/** Such a file is read in a second or two, and must not wait for one that takes a minute. */
const SMALL_BYTES = 1_000_000;

const turnsOf = new WeakMap<Database, Record<"small" | "large", LimitFunction>>();

/** Waits its turn in this process among files of its size, and then for any other import into the same depot. */
export async function inImportTransaction<Result>(
  db: Database,
  { depotId, file }: { depotId: string; file?: ImportRequest["file"] },
  work: (tx: Transaction) => Promise<Result>,
): Promise<Result> {
  const turns = turnsOf.get(db) ?? { small: pLimit(AT_ONCE), large: pLimit(AT_ONCE) };
  turnsOf.set(db, turns);
  const bytes = typeof file === "string" ? (await stat(file)).size : (file?.byteLength ?? 0);
  return turns[bytes <= SMALL_BYTES ? "small" : "large"](() => inLockedImport(db, depotId, work));
}

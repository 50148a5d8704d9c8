import { open, rename, rm, stat } from "node:fs/promises";
import { addAbortSignal, type Writable } from "node:stream";
import type { Command } from "commander";
import { InputError } from "../../model/input-error.js";
import type { BackupSummary } from "../../store/backup/format.js";
import { writeBackup } from "../../store/backup/write-backup.js";
import { hasCluster } from "../../store/embedded/cluster.js";
import { withDatabaseAsItIs } from "../database.js";
import { interruptibly } from "../service/stop-signal.js";
import { readSettings } from "../settings.js";

type Write = (destination: Writable) => Promise<BackupSummary>;

export function define(command: Command): void {
  command.argument("<file>", "the file to write, or - for stdout").action(backUp);
}

async function backUp(file: string): Promise<void> {
  const settings = readSettings(process.env);
  if (settings.DATABASE_URL === undefined && !hasCluster(settings.QUOTAROUTE_DATA)) {
    const message = `there is no database in ${settings.QUOTAROUTE_DATA}. Name its folder, or set DATABASE_URL.`;
    throw new InputError({ field: "QUOTAROUTE_DATA", message });
  }
  await interruptibly(async (signal) => {
    // Not migrated first: the backup before an upgrade must be one that the old release can restore.
    const write: Write = (destination) =>
      withDatabaseAsItIs(settings, (url) => writeBackup(url, addAbortSignal(signal, destination)));
    const { rows, tables } = await (file === "-" ? write(process.stdout) : writeWhole(file, write));
    console.error(`Backed up ${rows.toLocaleString("en")} rows of ${tables} tables.`);
  });
}

/** The file gets its name only when it is whole and on the disk, so a failure never spoils an older backup. */
async function writeWhole(file: string, write: Write): Promise<BackupSummary> {
  if ((await stat(file).catch(() => undefined))?.isFile() === false) {
    throw new InputError({ field: file, message: "is not a plain file. Name one, or - for stdout." });
  }
  const draft = `${file}.${process.pid}.partial`;
  const handle = await open(draft, "wx", 0o600).catch((error: NodeJS.ErrnoException) => {
    throw new InputError({ field: file, message: `cannot be written (${error.code}). Check its folder.` });
  });
  try {
    const summary = await write(handle.createWriteStream({ flush: true }));
    await rename(draft, file);
    return summary;
  } finally {
    await handle.close();
    await rm(draft, { force: true });
  }
}

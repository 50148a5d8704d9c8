import { open } from "node:fs/promises";
import { addAbortSignal, type Readable } from "node:stream";
import type { Command } from "commander";
import { InputError } from "../../model/input-error.js";
import { restoreBackup } from "../../store/backup/restore-backup.js";
import { withDatabaseAsItIs } from "../database.js";
import { interruptibly } from "../service/stop-signal.js";
import { readSettings } from "../settings.js";

export function define(command: Command): void {
  command
    .argument("<file>", "a file that `quotaroute backup` wrote, or - for stdin")
    .option("--replace", "discard the data that the database holds")
    .action(restore);
}

async function restore(file: string, { replace }: { replace?: boolean }): Promise<void> {
  const settings = readSettings(process.env);
  const source = file === "-" ? process.stdin : await read(file);
  await interruptibly(async (signal) => {
    const { rows, tables, createdAt } = await withDatabaseAsItIs(settings, (url) =>
      restoreBackup(url, addAbortSignal(signal, source), { replace }),
    );
    console.error(`Restored ${rows.toLocaleString("en")} rows of ${tables} tables, as they stood at ${createdAt}.`);
  });
}

async function read(file: string): Promise<Readable> {
  const handle = await open(file).catch((error: NodeJS.ErrnoException) => {
    throw new InputError({ field: file, message: `cannot be read (${error.code}). Check its name.` });
  });
  if (!(await handle.stat()).isDirectory()) return handle.createReadStream();
  await handle.close();
  throw new InputError({ field: file, message: "is a folder. Name the backup file." });
}

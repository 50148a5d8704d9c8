import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { chmod, mkdir, readFile, writeFile } from "node:fs/promises";
import path from "node:path";
import { InputError } from "../../model/input-error.js";
import { handOver, requireNamedAccount, spawnAsOwner } from "./account.js";
import { programsFor, type Programs } from "./programs.js";
import { makeOnce } from "./staging.js";

export const SUPERUSER = "quotaroute";
const LOG_LINES_IN_ERROR = 8;

/** The embedded database on disk. */
export interface Cluster {
  /** Holds `password`, and Postgres's own files in `cluster`. */
  home: string;
  logFile: string;
  password: string;
  programs: Programs;
}

export function hasCluster(dataFolder: string): boolean {
  return existsSync(homeIn(dataFolder));
}

/** Opens the cluster in `dataFolder`, and makes it first if there is none. */
export async function openCluster(dataFolder: string): Promise<Cluster> {
  const home = homeIn(dataFolder);
  const logFile = path.join(dataFolder, "postgres.log");
  try {
    // Others may pass through, as Postgres's account must, but not look.
    if (await mkdir(dataFolder, { recursive: true })) await chmod(dataFolder, 0o711);
    const programs = await programsFor(dataFolder);
    await makeOnce(home, (draft) => initialise(programs, draft, logFile));
    handOver(home);
    return { home, logFile, programs, password: await readFile(path.join(home, "password"), "utf8") };
  } catch (error) {
    if (!(error instanceof Error && "path" in error)) throw error;
    throw new InputError({ field: "QUOTAROUTE_DATA", message: `cannot use ${dataFolder}: ${error.message}` });
  }
}

/** An error that ends with Postgres's own last words. */
export async function errorWithLog(message: string, logFile: string): Promise<Error> {
  const lines = (await readFile(logFile, "utf8").catch(() => "")).trimEnd().split("\n");
  return new Error(`${message}. ${logFile} ends:\n${lines.slice(-LOG_LINES_IN_ERROR).join("\n")}`);
}

function homeIn(dataFolder: string): string {
  return path.join(dataFolder, "postgres");
}

async function initialise(programs: Programs, home: string, logFile: string): Promise<void> {
  requireNamedAccount();
  await writeFile(path.join(home, "password"), randomBytes(24).toString("hex"), { mode: 0o600 });
  handOver(home);
  const initdb = spawnAsOwner(programs.initdb, { home, logFile }, (reached) => [
    `--pgdata=${path.join(reached, "cluster")}`,
    `--pwfile=${path.join(reached, "password")}`,
    `--username=${SUPERUSER}`,
    "--auth=scram-sha-256",
    // Postgres's built-in locale is the same on every machine, and needs no LANG.
    "--encoding=UTF8",
    "--locale=C",
    "--locale-provider=builtin",
    "--builtin-locale=C.UTF-8",
    "--no-instructions",
  ]);
  const [code] = (await once(initdb, "exit")) as [number | null];
  if (code !== 0) throw await errorWithLog("The embedded Postgres could not be set up", logFile);
}

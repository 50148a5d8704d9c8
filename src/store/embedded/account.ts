import { spawn, type ChildProcess } from "node:child_process";
import { closeSync, lchownSync, openSync, readdirSync, realpathSync, statSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { InputError } from "../../model/input-error.js";

/** Postgres refuses to run as root, so root runs it as "nobody". */
const NOBODY = 65534;

export function isRoot(): boolean {
  return process.getuid?.() === 0;
}

/** initdb refuses a uid that has no name, as `docker run --user 1234` gives. */
export function requireNamedAccount(): void {
  try {
    os.userInfo();
  } catch {
    throw new InputError({
      message: `The embedded Postgres needs a user with a name, and uid ${process.getuid?.()} has none. Add it to /etc/passwd, or set DATABASE_URL.`,
    });
  }
}

/** Whether the account that runs Postgres can get to `folder`. Under root's own home, as a rule, it cannot. */
export function isReachable(folder: string): boolean {
  if (!isRoot()) return true;
  for (let step = realpathSync(folder); ; step = path.dirname(step)) {
    if ((statSync(step).mode & 0o001) === 0) return false;
    if (step === path.dirname(step)) return true;
  }
}

/** Gives a folder of root's to the account that runs Postgres. A folder that a user owns stays theirs. */
export function handOver(folder: string): void {
  if (!isRoot() || statSync(folder).uid !== 0) return;
  // The folder itself comes last, so that a handover that was cut short is done again.
  for (const name of [...readdirSync(folder, { recursive: true, encoding: "utf8" }), "."]) {
    lchownSync(path.join(folder, name), NOBODY, NOBODY);
  }
}

/**
 * Starts a Postgres program as the owner of `home`, with its output in `logFile`. `argumentsFor` gets the path by
 * which that program reaches `home`: where a parent folder shuts it out, that is a descriptor opened for it.
 */
export function spawnAsOwner(
  program: string,
  { home, logFile }: { home: string; logFile: string },
  argumentsFor: (home: string) => string[],
): ChildProcess {
  const isShutOut = !isReachable(path.dirname(home));
  if (isShutOut && process.platform !== "linux") {
    throw new InputError({
      field: "QUOTAROUTE_DATA",
      message: `Postgres does not run as root, and no other account can reach ${home}. Run as an ordinary user.`,
    });
  }
  const { uid, gid } = statSync(home);
  const log = openSync(logFile, "a", 0o600);
  const inherited = isShutOut ? [openSync(home, "r")] : [];
  try {
    return spawn(program, argumentsFor(isShutOut ? "/proc/self/fd/3" : home), {
      ...(isRoot() && { uid, gid }),
      cwd: path.parse(program).root,
      // No PG* variable, locale or secret of ours reaches the server.
      env: { LC_ALL: "C", TZ: "UTC", SYSTEMROOT: process.env.SYSTEMROOT },
      stdio: ["ignore", log, log, ...inherited],
      // Ctrl-C must reach quotaroute alone, which needs the database to finish its work.
      detached: true,
      windowsHide: true,
    });
  } finally {
    for (const descriptor of [log, ...inherited]) closeSync(descriptor);
  }
}

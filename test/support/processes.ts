import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";

/** The server of the embedded Postgres in `dataFolder`, by its own pid file. */
export function postmasterPid(dataFolder: string): number {
  return parseInt(readFileSync(path.join(dataFolder, "postgres", "cluster", "postmaster.pid"), "utf8"));
}

/** A zombie does not count: in a container, nothing may ever collect it. */
export function isRunning(pid: number): boolean {
  return listProcesses().some((listed) => listed.pid === pid);
}

export function childrenOf(pid: number): number[] {
  return listProcesses().flatMap((listed) => (listed.parent === pid ? [listed.pid] : []));
}

/** `kill -9` of a process and its children at one stroke, as when the machine's memory runs out. */
export function killWithChildren(pid: number): void {
  process.kill(pid, "SIGSTOP");
  for (const victim of [...childrenOf(pid), pid]) process.kill(victim, "SIGKILL");
}

function listProcesses() {
  return (process.platform === "linux" ? fromProc() : fromPs()).flatMap(([pid, state, parent]) =>
    state.startsWith("Z") ? [] : [{ pid: Number(pid), parent: Number(parent) }],
  );
}

/** Slim Linux images have no `ps`. */
function fromProc(): string[][] {
  return readdirSync("/proc")
    .filter(Number)
    .flatMap((pid) => {
      try {
        return [[pid, ...readFileSync(`/proc/${pid}/stat`, "utf8").split(") ").at(-1)!.split(" ")]];
      } catch {
        return [];
      }
    });
}

function fromPs(): string[][] {
  const listing = execFileSync("ps", ["-A", "-o", "pid=,stat=,ppid="], { encoding: "utf8" });
  return listing
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/\s+/));
}

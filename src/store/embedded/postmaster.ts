/** The server's main process: finding it, starting it and stopping it. */
import { spawnSync } from "node:child_process";
import { randomInt } from "node:crypto";
import { readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { spawnAsOwner } from "./account.js";
import type { Cluster } from "./cluster.js";

export const LOOPBACK = "127.0.0.1";

/** Below the ports that systems give to outgoing connections, so that ours is still free after a restart. */
const PORTS = { from: 20_000, to: 32_000 };
const LOG_LIMIT_BYTES = 10_000_000;
const POLL_MS = 25;
/** A port may seem taken for a moment: by a killed server that is still ending, or by another process that tries it. */
const PORT_TRIES = 40;
/** Postgres fills its pid file at once. One that stays empty for this long was left by a crash. */
const EMPTY_PID_FILE_MS = 2_000;

const SETTINGS = {
  listen_addresses: LOOPBACK,
  unix_socket_directories: "",
  max_connections: 300,
  // Statements hold users' data, which has no place in a log.
  log_min_error_statement: "panic",
  log_checkpoints: "off",
};

export interface Postmaster {
  pid: number;
  port: number;
}

/** The server that runs this cluster, whoever started it. */
export function findPostmaster(cluster: Cluster): Postmaster | undefined {
  const [pid, , , port] = readOrEmpty(pidFileOf(cluster)).split("\n").map(Number);
  return pid > 0 && isPostmaster(cluster, pid) ? { pid, port } : undefined;
}

/** Resolves once the server has taken the cluster or has ended, as it does when another process was quicker. */
export async function startPostmaster(cluster: Cluster, port?: number): Promise<void> {
  port ??= await choosePort(cluster);
  removeStalePidFile(cluster);
  if ((statSync(cluster.logFile, { throwIfNoEntry: false })?.size ?? 0) > LOG_LIMIT_BYTES) {
    renameSync(cluster.logFile, `${cluster.logFile}.old`);
  }
  const settings = Object.entries({ ...SETTINGS, port, cluster_name: nameOf(cluster) });
  const server = spawnAsOwner(cluster.programs.postgres, cluster, (home) => [
    ...["-D", path.join(home, "cluster")],
    ...settings.flatMap(([name, value]) => ["-c", `${name}=${value}`]),
  ]);
  await new Promise((resolve, reject) => server.once("spawn", resolve).once("error", reject));
  server.unref();
  while (server.exitCode === null && server.signalCode === null && !findPostmaster(cluster)) await sleep(POLL_MS);
}

/** Postgres's "fast" shutdown: open transactions are undone, and all else is written out. */
export async function stopPostmaster(cluster: Cluster): Promise<void> {
  const running = findPostmaster(cluster);
  if (running === undefined) return;
  // Windows has no signals but those that pg_ctl imitates.
  if (process.platform === "win32") spawnSync(cluster.programs.pgCtl, ["kill", "INT", String(running.pid)]);
  else process.kill(running.pid, "SIGINT");
  while (isPostmaster(cluster, running.pid)) await sleep(POLL_MS);
}

/** The port to come back to, since other processes know the server by it. */
export function rememberPort(cluster: Cluster, port: number): void {
  if (Number(readOrEmpty(portFileOf(cluster))) !== port) writeFileSync(portFileOf(cluster), String(port));
}

async function choosePort(cluster: Cluster): Promise<number> {
  const remembered = Number(readOrEmpty(portFileOf(cluster)));
  for (let tries = 0; remembered > 0 && tries < PORT_TRIES; tries++) {
    if (await isFree(remembered)) return remembered;
    await sleep(POLL_MS);
  }
  for (;;) {
    const port = randomInt(PORTS.from, PORTS.to);
    if (await isFree(port)) return port;
  }
}

function isFree(port: number): Promise<boolean> {
  return new Promise((resolve, reject) => {
    const probe = createServer().listen(port, LOOPBACK, () => probe.close(() => resolve(true)));
    probe.on("error", (error: NodeJS.ErrnoException) => (error.code === "EADDRINUSE" ? resolve(false) : reject(error)));
  });
}

/**
 * Postgres clears the pid file of a process that is gone, but not an empty one, nor one whose number now belongs to
 * a zombie or to another program. Its shared memory still keeps two servers off one cluster.
 */
function removeStalePidFile(cluster: Cluster): void {
  const file = pidFileOf(cluster);
  const pid = Math.abs(parseInt(readOrEmpty(file)));
  const age = Date.now() - (statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? Date.now());
  if (pid > 0 ? exists(pid) && !isPostmaster(cluster, pid) : age > EMPTY_PID_FILE_MS) rmSync(file, { force: true });
}

function isPostmaster(cluster: Cluster, pid: number): boolean {
  if (process.platform === "win32") return exists(pid);
  const commandLine =
    process.platform === "linux"
      ? readOrEmpty(`/proc/${pid}/cmdline`)
      : spawnSync("ps", ["-ww", "-o", "args=", "-p", String(pid)], { encoding: "utf8" }).stdout;
  return commandLine.split(/[\0\s]/).includes(`cluster_name=${nameOf(cluster)}`);
}

function exists(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/** Tells this cluster's server from any other, even from that of a copy of the folder. */
function nameOf({ home }: Cluster): string {
  return `quotaroute-${statSync(home, { bigint: true }).ino}`;
}

function pidFileOf({ home }: Cluster): string {
  return path.join(home, "cluster", "postmaster.pid");
}

function portFileOf({ home }: Cluster): string {
  return path.join(home, "port");
}

function readOrEmpty(file: string): string {
  try {
    return readFileSync(file, "utf8");
  } catch {
    return "";
  }
}

/**
 * A real Postgres with nothing installed, shared by every process that names the same data folder. Each holds a
 * shared lock on a connection of its own. The first to come starts the server, any of them starts it again if it
 * dies, and the last to leave stops it. A process that is killed drops its lock, so its server is simply adopted.
 */
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type pg from "pg";
import type { Logger } from "pino";
import { LOCKS } from "../locks.js";
import { connect } from "../pool.js";
import { errorWithLog, openCluster, SUPERUSER, type Cluster } from "./cluster.js";
import { findPostmaster, LOOPBACK, rememberPort, startPostmaster, stopPostmaster } from "./postmaster.js";

const RETRY_MS = 50;
/** A start fails for a moment while the children of a killed server are still ending. */
const STARTS = { most: 20, apartMs: 250 };
/** Recovery after a crash may have much to replay. */
const READY_TIMEOUT_MS = 300_000;
const INVALID_PASSWORD = "28P01";

export interface EmbeddedPostgres {
  url: string;
  /** Stops the server, unless another process is using it. */
  close(): Promise<void>;
}

interface Hold {
  url: string;
  client: pg.Client;
}

export async function openEmbeddedPostgres(dataFolder: string, log?: Logger): Promise<EmbeddedPostgres> {
  const cluster = await openCluster(path.resolve(dataFolder));
  const first = await takeHold(cluster);
  let held: Promise<Hold | undefined> = Promise.resolve(watch(first));
  let isClosing = false;

  function watch(hold: Hold): Hold {
    hold.client.once("end", () => {
      if (!isClosing) held = comeBack();
    });
    return hold;
  }

  async function comeBack(): Promise<Hold | undefined> {
    log?.warn("Lost the embedded Postgres; bringing it back");
    while (!isClosing) {
      try {
        const hold = await takeHold(cluster, Number(new URL(first.url).port));
        if (hold.url !== first.url) log?.error("The embedded Postgres came back on another port: restart quotaroute");
        return watch(hold);
      } catch (error) {
        log?.error({ err: error }, "The embedded Postgres does not start");
        await sleep(STARTS.apartMs);
      }
    }
    return undefined;
  }

  return {
    url: first.url,
    async close() {
      if (isClosing) return;
      isClosing = true;
      const hold = await held;
      if (hold !== undefined) await letGo(cluster, hold.client);
    },
  };
}

/** `port` is the one that this process already knows the server by, and so must wait for. */
async function takeHold(cluster: Cluster, port?: number): Promise<Hold> {
  const deadline = Date.now() + READY_TIMEOUT_MS;
  for (let starts = 0; starts < STARTS.most && Date.now() < deadline;) {
    const running = findPostmaster(cluster);
    if (running === undefined) {
      if (starts++ > 0) await sleep(STARTS.apartMs);
      if (!findPostmaster(cluster)) await startPostmaster(cluster, port);
      continue;
    }
    const url = `postgresql://${SUPERUSER}:${cluster.password}@${LOOPBACK}:${running.port}/postgres?sslmode=disable`;
    try {
      const client = await connect(url);
      await client.query("SELECT pg_advisory_lock_shared($1)", [LOCKS.embeddedInUse]);
      rememberPort(cluster, running.port);
      return { url, client };
    } catch (error) {
      if ((error as pg.DatabaseError).code === INVALID_PASSWORD) throw error;
      // It is still starting, or the last process to leave is stopping it.
      await sleep(RETRY_MS);
    }
  }
  throw await errorWithLog("The embedded Postgres did not start", cluster.logFile);
}

async function letGo(cluster: Cluster, client: pg.Client): Promise<void> {
  try {
    await client.query("SELECT pg_advisory_unlock_shared($1)", [LOCKS.embeddedInUse]);
    const { rows } = await client.query<{ alone: boolean }>("SELECT pg_try_advisory_lock($1) AS alone", [
      LOCKS.embeddedInUse,
    ]);
    if (rows[0].alone) await stopPostmaster(cluster);
  } finally {
    await client.end();
  }
}

import pg from "pg";
import { withSettings } from "./database-url.js";

const CONNECT_TIMEOUT_MS = 10_000;
/** Longer than the usual gap between reports, so that a driver seldom waits for a new connection. */
const IDLE_MS = 120_000;

export interface PoolOptions {
  /** The most connections at once. */
  max: number;
  /** Postgres settings for each connection. */
  settings?: Record<string, string>;
}

/** A pool in UTC that outlives a restart of Postgres. */
export function createPool(databaseUrl: string, { max, settings }: PoolOptions): pg.Pool {
  const pool = new pg.Pool({ ...connectionTo(databaseUrl, settings), max, idleTimeoutMillis: IDLE_MS });
  // A lost connection fails its query, and is replaced. Its "error" event, if nobody listens, ends the process.
  pool.on("error", () => undefined);
  pool.on("connect", (client) => client.on("error", () => undefined));
  return pool;
}

/** One connection of its own, for locks, LISTEN and long transactions. It emits "end" when it is lost. */
export async function connect(databaseUrl: string): Promise<pg.Client> {
  const client = new pg.Client(connectionTo(databaseUrl));
  client.on("error", () => undefined);
  await client.connect();
  return client;
}

export async function withConnection<T>(databaseUrl: string, use: (client: pg.Client) => Promise<T>): Promise<T> {
  const client = await connect(databaseUrl);
  try {
    return await use(client);
  } finally {
    await client.end();
  }
}

export async function inTransaction<T>(client: pg.ClientBase, work: () => Promise<T>): Promise<T> {
  await client.query("BEGIN");
  try {
    const result = await work();
    await client.query("COMMIT");
    return result;
  } catch (error) {
    // A rollback fails only on a lost connection, which rolls back too.
    await client.query("ROLLBACK").catch(() => undefined);
    throw error;
  }
}

function connectionTo(databaseUrl: string, settings: Record<string, string> = {}): pg.ClientConfig {
  return {
    ...withSettings(databaseUrl, { timezone: "UTC", ...settings }),
    fallback_application_name: "quotaroute",
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    keepAlive: true,
    keepAliveInitialDelayMillis: CONNECT_TIMEOUT_MS,
  };
}

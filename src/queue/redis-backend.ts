import { isIP } from "node:net";
import { Queue, Worker } from "bullmq";
import { Cluster, Redis, type RedisOptions } from "ioredis";
import type { Logger } from "pino";
import type { Backend } from "./backend.js";

const TIMEOUT_MS = 5_000;
const reconnectAfterMs = (tries: number): number => Math.min(tries * 100, 2_000);

/** `name` keeps apart the queues of databases that share one Redis. */
export async function openRedisBackend(redisUrl: string, name: string, log: Logger): Promise<Backend> {
  // The braces put every key in one slot of a cluster, which BullMQ's scripts need.
  const prefix = `{${name}}`;
  const open = (await isCluster(redisUrl)) ? clusterAt : serverAt;
  // The relay must fail fast and try again. Workers must wait for as long as Redis is away.
  const producer = open(redisUrl, { enableOfflineQueue: false, commandTimeout: TIMEOUT_MS });
  const consumer = open(redisUrl, { maxRetriesPerRequest: null });
  for (const client of [producer, consumer]) {
    client.setMaxListeners(0).on("error", (error) => log.debug({ err: error }, "Redis cannot be reached"));
  }
  return {
    createQueue: (kind) => new Queue(kind, { connection: producer, prefix }),
    createWorker: (kind, processor, options) =>
      new Worker(kind, processor, { ...options, connection: consumer, prefix }),
    // A write that changes nothing. A replica, a full server and the wrong node of a cluster all answer a PING.
    ping: () => producer.setrange(`${prefix}:ping`, 0, ""),
    close() {
      producer.disconnect();
      consumer.disconnect();
      return Promise.resolve();
    },
  };
}

function serverAt(redisUrl: string, options: RedisOptions): Redis {
  const { protocol, hostname } = new URL(redisUrl);
  // Hosts that serve many customers at one address tell them apart by this name (SNI), which ioredis does not send.
  const isNamed = protocol === "rediss:" && !isIP(hostname) && !hostname.startsWith("[");
  return new Redis(redisUrl, {
    retryStrategy: reconnectAfterMs,
    ...(isNamed && { tls: { servername: hostname } }),
    ...options,
  });
}

function clusterAt(redisUrl: string, { enableOfflineQueue = true, ...options }: RedisOptions): Cluster {
  const { host, port, username, password, tls } = serverAt(redisUrl, { lazyConnect: true }).options;
  return new Cluster([{ host, port }], {
    clusterRetryStrategy: reconnectAfterMs,
    enableOfflineQueue,
    redisOptions: { username, password, tls, ...options },
  });
}

/** A Redis that is away just now is taken for a single server. */
async function isCluster(redisUrl: string): Promise<boolean> {
  const probe = serverAt(redisUrl, { retryStrategy: null, commandTimeout: TIMEOUT_MS }).on("error", () => undefined);
  const info = await probe.info("cluster").catch(() => "");
  probe.disconnect();
  return info.includes("cluster_enabled:1");
}

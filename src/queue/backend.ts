/** Where BullMQ keeps its queues: in Postgres, or in Redis. */
import { createPostgresBackend, Queue, runMigrations, Worker, type Processor, type WorkerOptions } from "bullmq";
import { createPool } from "../store/pool.js";
import { JOB_KINDS, type JobKind } from "./job.js";

export type WorkerTuning = Omit<WorkerOptions, "connection">;

export interface Backend {
  createQueue(kind: JobKind): Queue;
  createWorker(kind: JobKind, processor: Processor, options: WorkerTuning): Worker;
  /** Rejects while the backend cannot be reached. */
  ping(): Promise<unknown>;
  close(): Promise<void>;
}

export async function openPostgresBackend(databaseUrl: string): Promise<Backend> {
  const connection = createPool(databaseUrl, {
    // Each worker keeps one connection to listen on.
    max: JOB_KINDS.length + 4,
    // The outbox rebuilds what a crash loses here, so the queue need not wait for the disk.
    settings: { search_path: "bullmq", synchronous_commit: "off" },
  });
  const client = await connection.connect();
  await runMigrations(client).finally(() => client.release());
  // BullMQ adds a listener to the pool for each queue and worker.
  connection.setMaxListeners(2 * JOB_KINDS.length + 1);
  // Its classes are typed by their backend. What is used of them here is the same for both.
  return {
    createQueue: (kind) => new Queue(kind, { connection }, createPostgresBackend) as unknown as Queue,
    createWorker: (kind, processor, options) =>
      new Worker(kind, processor, { ...options, connection }, createPostgresBackend) as unknown as Worker,
    ping: () => connection.query("SELECT 1"),
    close: () => connection.end(),
  };
}

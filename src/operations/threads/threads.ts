import { MessageChannel } from "node:worker_threads";
import { Piscina } from "piscina";
import { InputError } from "../../model/input-error.js";
import { memoryBytes } from "../../queue/memory.js";
import { LANES, type Lane } from "./lanes.js";
import type { TaskMessage, TaskResult } from "./run-task.js";
import type { InputOf, OutputOf, TaskName } from "./tasks.js";

/** A thread that needs more is ended alone, where the system would end the whole process. */
const MOST_HEAP_MB = 2_048;

export interface TaskOptions {
  lane: Lane;
  /** Ends the thread at once. */
  signal?: AbortSignal;
  onProgress?: (share: number) => void;
}

type Pool = Piscina<TaskMessage, TaskResult>;

/** Planning and learning take seconds of arithmetic, during which the event loop must go on answering drivers. */
export class Threads {
  readonly #pools: Partial<Record<Lane, Pool>> = {};

  /** No thread starts until there is work. */
  constructor(private readonly heapMb = Math.min(MOST_HEAP_MB, Math.floor(memoryBytes() / 2 ** 21))) {}

  async run<Name extends TaskName>(
    task: Name,
    input: InputOf<Name>,
    { lane, signal, onProgress }: TaskOptions,
  ): Promise<OutputOf<Name>> {
    const pool = (this.#pools[lane] ??= startPool(lane, this.heapMb));
    const { port1, port2: progress } = new MessageChannel();
    if (onProgress) port1.on("message", onProgress);
    try {
      const result = await pool.run({ task, input, progress }, { transferList: [progress], signal });
      if ("issues" in result) throw new InputError(result.issues);
      return result.output as OutputOf<Name>;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ERR_WORKER_OUT_OF_MEMORY") throw error;
      // It is the input's size that is at fault, so no job tries it again.
      throw new InputError({
        message: `This needs more than the ${this.heapMb} MB of memory that one task may take. Choose fewer sites.`,
      });
    } finally {
      port1.close();
    }
  }

  async close(): Promise<void> {
    await Promise.all(Object.values(this.#pools).map((pool) => pool.destroy()));
  }
}

function startPool(lane: Lane, heapMb: number): Pool {
  const entry = import.meta.url.endsWith(".ts") ? "./from-source.js" : "./run-task.js";
  return new Piscina({
    filename: new URL(entry, import.meta.url).href,
    minThreads: 0,
    maxThreads: LANES[lane].threads,
    idleTimeout: 60_000,
    resourceLimits: { maxOldGenerationSizeMb: heapMb },
    execArgv: [],
    niceIncrement: LANES[lane].nice,
  });
}

import { MessageChannel } from "node:worker_threads";
import { Piscina } from "piscina";
import { InputError } from "../../model/input-error.js";
import { LANES, type Lane } from "./lanes.js";
import type { TaskMessage, TaskResult } from "./run-task.js";
import type { InputOf, OutputOf, TaskName } from "./tasks.js";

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
  async run<Name extends TaskName>(
    task: Name,
    input: InputOf<Name>,
    { lane, signal, onProgress }: TaskOptions,
  ): Promise<OutputOf<Name>> {
    const pool = (this.#pools[lane] ??= startPool(lane));
    const { port1, port2: progress } = new MessageChannel();
    if (onProgress) port1.on("message", onProgress);
    try {
      const result = await pool.run({ task, input, progress }, { transferList: [progress], signal });
      if ("issues" in result) throw new InputError(result.issues);
      return result.output as OutputOf<Name>;
    } finally {
      port1.close();
    }
  }

  async close(): Promise<void> {
    await Promise.all(Object.values(this.#pools).map((pool) => pool.destroy()));
  }
}

function startPool(lane: Lane): Pool {
  const entry = import.meta.url.endsWith(".ts") ? "./from-source.js" : "./run-task.js";
  return new Piscina({
    filename: new URL(entry, import.meta.url).href,
    minThreads: 0,
    maxThreads: LANES[lane].threads,
    idleTimeout: 60_000,
    execArgv: [],
    niceIncrement: LANES[lane].nice,
  });
}

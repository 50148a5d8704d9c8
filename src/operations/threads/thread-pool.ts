import { availableParallelism } from "node:os";
import { MessageChannel } from "node:worker_threads";
import { Piscina } from "piscina";
import { InputError } from "../../model/input-error.js";
import type { TaskMessage, TaskResult } from "./task.js";

/** One for each core, but at most four, since a large plan may take a gigabyte. */
export const THREADS = Math.min(4, availableParallelism());

export interface TaskOptions {
  /** Ends the thread at once. */
  signal?: AbortSignal;
  onProgress?: (share: number) => void;
}

/** Planning and learning take seconds of arithmetic, during which the event loop must go on answering drivers. */
export class ThreadPool<Input, Output> {
  #pool?: Piscina<TaskMessage<Input>, TaskResult<Output>>;

  /** `task` names a module in this folder. No thread starts until there is work. */
  constructor(private readonly task: string) {}

  async run(input: Input, { signal, onProgress }: TaskOptions = {}): Promise<Output> {
    this.#pool ??= this.#start();
    const { port1, port2: progress } = new MessageChannel();
    if (onProgress) port1.on("message", onProgress);
    try {
      const result = await this.#pool.run({ input, progress }, { transferList: [progress], signal });
      if ("issues" in result) throw new InputError(result.issues);
      return result.output;
    } finally {
      port1.close();
    }
  }

  async close(): Promise<void> {
    await this.#pool?.destroy();
  }

  #start(): Piscina<TaskMessage<Input>, TaskResult<Output>> {
    const entry = import.meta.url.endsWith(".ts") ? "./from-source.js" : `./${this.task}.js`;
    return new Piscina({
      filename: new URL(entry, import.meta.url).href,
      workerData: this.task,
      minThreads: 0,
      maxThreads: THREADS,
      idleTimeout: 60_000,
      execArgv: [],
      // On Linux, the API and Postgres get the cores first.
      niceIncrement: 10,
    });
  }
}

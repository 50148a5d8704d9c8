import type { MessagePort } from "node:worker_threads";
import { InputError, type InputIssue } from "../../model/input-error.js";

export interface TaskMessage<Input> {
  input: Input;
  progress: MessagePort;
}

/** An error loses its class on the way out of a thread, so bad input travels as a value. */
export type TaskResult<Output> = { output: Output } | { issues: readonly InputIssue[] };

/** The thread's side of a `ThreadPool`. Progress is passed on in whole percents. */
export function task<Input, Output>(
  work: (input: Input, onProgress: (share: number) => void) => Output,
): (message: TaskMessage<Input>) => TaskResult<Output> {
  return ({ input, progress }) => {
    let percentSent = 0;
    function onProgress(share: number): void {
      if (Math.floor(share * 100) <= percentSent) return;
      percentSent = Math.floor(share * 100);
      progress.postMessage(percentSent / 100);
    }
    try {
      return { output: work(input, onProgress) };
    } catch (error) {
      if (error instanceof InputError) return { issues: error.issues };
      throw error;
    }
  };
}

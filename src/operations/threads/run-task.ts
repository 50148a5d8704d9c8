import type { MessagePort } from "node:worker_threads";
import { InputError, type InputIssue } from "../../model/input-error.js";
import { TASKS, type TaskName } from "./tasks.js";

export interface TaskMessage {
  task: TaskName;
  input: unknown;
  progress: MessagePort;
}

/** An error loses its class on the way out of a thread, so bad input travels as a value. */
export type TaskResult = { output: unknown } | { issues: readonly InputIssue[] };

type Task = (input: never, onProgress: (share: number) => void) => unknown;

/** The thread's side of `Threads`. Progress is passed on in whole percents. */
export default async function runTask({ task, input, progress }: TaskMessage): Promise<TaskResult> {
  const work: Task = (await TASKS[task]()).default;
  let percentSent = 0;
  function onProgress(share: number): void {
    if (Math.floor(share * 100) <= percentSent) return;
    percentSent = Math.floor(share * 100);
    progress.postMessage(percentSent / 100);
  }
  try {
    return { output: await work(input as never, onProgress) };
  } catch (error) {
    if (error instanceof InputError) return { issues: error.issues };
    throw error;
  }
}

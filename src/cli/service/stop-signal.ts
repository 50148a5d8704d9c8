const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const TIDY_UP_MS = 30_000;
const EXIT_INTERRUPTED = 130;

/**
 * Aborts at Ctrl-C, `kill` or a closed terminal, so that the command can tidy up and stop the embedded Postgres.
 * A second signal changes nothing, since npm passes on to its child the very Ctrl-C that the child has had itself.
 * A process that is still there `patienceMs` after the first exits.
 */
export function stopSignal(patienceMs: number): AbortSignal {
  const controller = new AbortController();
  for (const name of SIGNALS) process.on(name, () => controller.abort());
  controller.signal.addEventListener("abort", () => setTimeout(() => process.exit(1), patienceMs).unref());
  return controller.signal;
}

/** Runs a task that gives up when its signal aborts, and then ends as a shell expects after Ctrl-C. */
export async function interruptibly(task: (signal: AbortSignal) => Promise<void>): Promise<void> {
  const signal = stopSignal(TIDY_UP_MS);
  try {
    await task(signal);
  } catch (error) {
    if (!signal.aborted) throw error;
    console.error("Interrupted. Nothing was changed.");
    process.exitCode = EXIT_INTERRUPTED;
  }
}

import type { Logger } from "pino";

export interface Repeating {
  /** Starts the next round now, or straight after the one under way. */
  wake(): void;
  /** Resolves when the round under way has ended. */
  stop(): Promise<void>;
}

/** Runs `round` now, and again `pauseMs` after each has ended. An outage is logged once, not at every round. */
export function repeat(name: string, pauseMs: number, log: Logger, round: () => Promise<void>): Repeating {
  let [isStopped, isWoken, isFailing] = [false, false, false];
  let endPause = (): void => undefined;

  async function loop(): Promise<void> {
    while (!isStopped) {
      isWoken = false;
      try {
        await round();
        if (isFailing) log.info(`${name} works again`);
        isFailing = false;
      } catch (error) {
        if (!isFailing) log.warn({ err: error }, `${name} failed, and keeps trying`);
        isFailing = true;
      }
      if (!isWoken || (isFailing && !isStopped)) await pause();
    }
  }

  function pause(): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, pauseMs);
      endPause = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }

  function wake(): void {
    isWoken = true;
    endPause();
  }

  // The first round starts once the caller holds the result, so that it may use it.
  const ended = Promise.resolve().then(loop);
  return {
    wake,
    stop() {
      isStopped = true;
      wake();
      return ended;
    },
  };
}

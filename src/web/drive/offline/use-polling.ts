import { useEffect, useRef } from "preact/hooks";

/** How soon a driver hears of a replan, or that another crew has met the shared quota. */
const EVERY_MILLISECONDS = 5000;

/**
 * Does `poll` now and then again, while the page is in view, and gives a function that asks for it at once. The browser's
 * word on the signal is often wrong, so it is only a hint to try.
 */
export function usePolling(poll: () => Promise<void>): () => void {
  const pollNow = useOneAtATime(poll);
  useEffect(() => {
    const wake = (): void => void (document.hidden || pollNow());
    pollNow();
    const timer = setInterval(wake, EVERY_MILLISECONDS);
    const listening = new AbortController();
    addEventListener("online", pollNow, listening);
    addEventListener("offline", wake, listening);
    document.addEventListener("visibilitychange", wake, listening);
    return () => {
      clearInterval(timer);
      listening.abort();
    };
  }, []);
  return pollNow;
}

/** Asks for `work`, which waits for its own last run to end, so that an older answer never lands on a newer one. */
export function useOneAtATime(work: () => Promise<void>): () => void {
  const state = useRef({ work, isRunning: false, isDue: false }).current;
  state.work = work;

  async function run(): Promise<void> {
    state.isDue = true;
    if (state.isRunning) return;
    state.isRunning = true;
    try {
      while (state.isDue) {
        state.isDue = false;
        await state.work();
      }
    } finally {
      state.isRunning = false;
    }
  }
  return () => void run();
}

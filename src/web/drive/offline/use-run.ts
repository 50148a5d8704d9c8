import { useEffect, useRef, useState } from "preact/hooks";
import { ApiError } from "../../client/api-error.js";
import { addReport, type Statement } from "./add-report.js";
import type { Link } from "./link.js";
import { changeRun, readRun, type SavedRun } from "./saved-run.js";
import { sync, tidyOtherRuns } from "./sync.js";

/** How soon a driver hears of a replan, or that another crew has met the shared quota. */
const SYNC_EVERY_MILLISECONDS = 5000;

/** `shutOut`: the link has expired, or its run is gone. */
export type Connection = "connecting" | "online" | "offline" | "shutOut";

export interface OpenRun {
  run?: SavedRun;
  connection: Connection;
  /** The phone would not store something, so the driver must not be left to think that it did. */
  isStorageBroken: boolean;
  report: (statement: Statement) => Promise<void>;
}

/** One crew's run as the phone has it, kept in step with the service whenever there is signal. */
export function useRun(link: Link): OpenRun {
  const [run, setRun] = useState<SavedRun>();
  const [connection, setConnection] = useState<Connection>("connecting");
  const [isStorageBroken, setStorageBroken] = useState(false);
  const syncs = useRef({ isRunning: false, isDue: false });

  async function store(change: Promise<SavedRun>): Promise<boolean> {
    const changed = await change.catch(() => undefined);
    if (changed) setRun(changed);
    else setStorageBroken(true);
    return changed !== undefined;
  }

  /** One sync at a time, so that an older bundle never lands on a newer one. */
  async function catchUp(): Promise<void> {
    const state = syncs.current;
    state.isDue = true;
    if (state.isRunning) return;
    state.isRunning = true;
    while (state.isDue) {
      state.isDue = false;
      const outcome = await attempt(link);
      await store(readRun(link));
      setConnection(outcome);
    }
    state.isRunning = false;
  }

  useEffect(() => {
    const wake = (): void => void (document.hidden || catchUp());
    void store(changeRun(link, (saved) => ({ ...saved, link, openedAt: Date.now() }))).then(async (isStored) => {
      await catchUp();
      if (isStored && navigator.onLine) await tidyOtherRuns(link);
    });
    const timer = setInterval(wake, SYNC_EVERY_MILLISECONDS);
    const listening = new AbortController();
    addEventListener("online", () => void catchUp(), listening);
    addEventListener("offline", wake, listening);
    document.addEventListener("visibilitychange", wake, listening);
    return () => {
      clearInterval(timer);
      listening.abort();
    };
  }, []);

  async function report(statement: Statement): Promise<void> {
    if (!(await store(addReport(link, statement)))) return;
    setStorageBroken(false);
    void catchUp();
  }

  return { run, connection, isStorageBroken, report };
}

async function attempt(link: Link): Promise<Connection> {
  if (!navigator.onLine) return "offline";
  try {
    await sync(link);
    return "online";
  } catch (error) {
    return error instanceof ApiError && !error.isPassing ? "shutOut" : "offline";
  }
}

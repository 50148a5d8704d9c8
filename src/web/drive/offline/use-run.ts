import { useRef, useState } from "preact/hooks";
import { fetchDirectory, NO_DIRECTORY, readDirectory, type Directory } from "./directory.js";
import { readLeftovers, sendLeftovers, type Leftover } from "./leftovers.js";
import type { Link } from "./link.js";
import { changeRun, readRun, type SavedRun } from "./saved-run.js";
import { photosToSend, sendPhotos } from "./send.js";
import { sync, type Connection } from "./sync.js";
import { asCrew, withToken } from "./tokens.js";
import { useOneAtATime, usePolling } from "./use-polling.js";

interface Held {
  run?: SavedRun;
  directory: Directory;
  leftovers: Leftover[];
  connection: Connection;
  /** The phone would not store something, so the driver must not be left to think that it did. */
  isStorageBroken: boolean;
}

export interface OpenRun extends Held {
  /** Shows a change to this run once it is stored, and tells the service. Gives the run, unless it was not stored. */
  apply: (change: Promise<SavedRun>) => Promise<SavedRun | undefined>;
  syncNow: () => void;
}

const UNOPENED: Held = { directory: NO_DIRECTORY, leftovers: [], connection: "connecting", isStorageBroken: false };

/** One crew's run as the phone has it, kept in step with the service whenever there is signal. */
export function useRun(link: Link): OpenRun {
  const [shown, show] = useState(UNOPENED);
  const held = useRef(UNOPENED);
  const hold = (change: Partial<Held>): void => show((held.current = { ...held.current, ...change }));

  async function open(): Promise<void> {
    const [directory, leftovers] = [await readDirectory(link), await readLeftovers(link)];
    const run = await changeRun(link, (saved) => withToken(ranked(saved, "connecting"), link.token));
    hold({ run, directory, leftovers, isStorageBroken: false });
  }

  async function catchUp(): Promise<void> {
    if (!held.current.run) await open();
    const connection = await sync(link);
    const isNews = connection !== held.current.connection;
    hold({ run: await (isNews ? changeRun(link, (run) => ranked(run, connection)) : readRun(link)), connection });
    sendBulkNow();
  }

  /** All that may take long, and so must not stand in the way of a report. What fails is tried again. */
  async function sendBulk(): Promise<void> {
    const { run, directory, leftovers, connection } = held.current;
    if (!run || connection === "connecting") return;
    if (leftovers.length > 0) hold({ leftovers: await sendLeftovers(leftovers) });
    if (connection !== "online") return;
    if (photosToSend(run).length > 0) {
      await asCrew(run, (api) => sendPhotos(api, run));
      hold({ run: await readRun(link) });
    }
    if (directory.planId !== run.bundle?.planId) hold({ directory: await fetchDirectory(run) });
  }

  const syncNow = usePolling(() => catchUp().catch(() => hold({ isStorageBroken: true })));
  const sendBulkNow = useOneAtATime(() => sendBulk().catch(console.warn));

  async function apply(change: Promise<SavedRun>): Promise<SavedRun | undefined> {
    const run = await change.catch(() => undefined);
    hold(run ? { run, isStorageBroken: false } : { isStorageBroken: true });
    syncNow();
    return run;
  }

  return { ...shown, apply, syncNow };
}

/** The app starts with the run that was open last. A new link makes its run that one, unless it turns out to be dead. */
function ranked(run: SavedRun, connection: Connection): SavedRun {
  if (run.bundle) return connection === "online" ? { ...run, openedAt: Date.now() } : run;
  return { ...run, openedAt: connection === "shutOut" ? 0 : Date.now() };
}

import type { Link } from "./link.js";
import {
  changeRun,
  forgetRun,
  nameOfRun,
  readRun,
  savedRuns,
  undeliveredOf,
  type Pending,
  type SavedRun,
} from "./saved-run.js";
import { sendPhotos, sendReports } from "./send.js";
import { lastStandingLink } from "./standing-link.js";
import { asCrew, isShutOut, withToken } from "./tokens.js";

const KEEP_MILLISECONDS = 7 * 86_400_000;

/** Another run on this phone, of which dispatch has not heard all, as when yesterday ended without signal. */
export interface Leftover {
  run: SavedRun;
  isShutOut: boolean;
}

/** Reads them, and drops the old runs that owe nothing. */
export async function readLeftovers(open: Link): Promise<Leftover[]> {
  const leftovers: Leftover[] = [];
  for (const run of await savedRuns()) {
    if (nameOfRun(run.link) === nameOfRun(open)) continue;
    if (undeliveredOf(run).length > 0) leftovers.push({ run: await withStandingToken(run), isShutOut: false });
    else if (Date.now() - run.openedAt > KEEP_MILLISECONDS) await forgetRun(run.link);
  }
  return leftovers;
}

/** A standing link opens its crew's earlier runs too, whose own links may have expired. */
async function withStandingToken(run: SavedRun): Promise<SavedRun> {
  const standing = lastStandingLink();
  return standing?.crewId === run.link.crewId ? changeRun(run.link, (saved) => withToken(saved, standing.token)) : run;
}

/** Sends what can be sent, and gives what is still left. A link that was found dead is not tried over and over. */
export async function sendLeftovers(leftovers: readonly Leftover[]): Promise<Leftover[]> {
  const left: Leftover[] = [];
  for (const {
    run: { link },
    isShutOut: wasShutOut,
  } of leftovers) {
    const isDead = wasShutOut || (await sendAll(link).then(() => false, isShutOut));
    left.push({ run: await readRun(link), isShutOut: isDead });
  }
  return left.filter(({ run }) => undeliveredOf(run).length > 0);
}

async function sendAll(link: Link): Promise<void> {
  await asCrew(await readRun(link), async (api) => {
    await sendReports(api, await readRun(link));
    await sendPhotos(api, await readRun(link));
  });
}

/** Gives up what cannot be sent, once the driver has told dispatch of it in some other way. */
export function discard(link: Link, given: readonly Pending[]): Promise<SavedRun> {
  const isKept = ({ report, sent }: Pending): boolean => sent ?? !given.some((one) => one.report.id === report.id);
  return changeRun(link, (run) => ({
    ...run,
    pending: run.pending.filter(isKept),
    photos: run.photos?.filter(isKept),
  }));
}

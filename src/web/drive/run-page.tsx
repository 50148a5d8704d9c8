import type { VNode } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { dayOf } from "./day.js";
import type { Link } from "./offline/link.js";
import { updatePage } from "./offline/page-updates.js";
import { undeliveredOf } from "./offline/saved-run.js";
import { useRun } from "./offline/use-run.js";
import { Driving } from "./screens/driving.js";
import { NoRun } from "./screens/no-run.js";
import { TopBar } from "./screens/top-bar.js";
import { Troubles } from "./screens/troubles.js";

const UPDATE_EVERY_MILLISECONDS = 3000;

export function RunPage({ link }: { link: Link }): VNode {
  const open = useRun(link);
  const { run, directory, leftovers, connection, isStorageBroken, apply } = open;
  const isOnline = connection === "online" || connection === "connecting";
  // Each poll reads the run anew, and so keeps the day's clock going.
  const day = useMemo(
    () => run?.bundle && dayOf(run, run.bundle, { directory: directory.sites, isOnline, now: Date.now() }),
    [run, directory, isOnline],
  );

  const isOutdated = connection === "outdated";
  useEffect(() => {
    if (!isOutdated) return;
    const timer = setInterval(() => void updatePage().catch(console.warn), UPDATE_EVERY_MILLISECONDS);
    return () => clearInterval(timer);
  }, [isOutdated]);

  if (!run || !day) return <NoRun because={isStorageBroken ? "noStorage" : connection} />;
  return (
    <>
      <TopBar day={day} runs={[run, ...leftovers.map((leftover) => leftover.run)]} connection={connection} />
      <Troubles {...open} run={run} day={day} />
      <Driving
        link={link}
        day={day}
        unsentIds={new Set(undeliveredOf(run).map(({ report }) => report.id))}
        apply={apply}
      />
    </>
  );
}

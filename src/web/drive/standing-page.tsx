import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../design/button.js";
import { Notice } from "../design/notice.js";
import { hasUnsavedEntries } from "./form/use-form.js";
import type { AnyLink } from "./offline/link.js";
import { askForRun, lastStandingLink } from "./offline/standing-link.js";
import { connectionAfter, type Connection } from "./offline/sync.js";
import { usePolling } from "./offline/use-polling.js";
import { RunPage } from "./run-page.js";
import { NoRun } from "./screens/no-run.js";
import { useWords } from "./wording/words.js";

/** Shows the run that the crew is on, and the next when dispatch starts it. Without signal, the last that it knew of. */
export function StandingPage({ link }: { link: AnyLink }): VNode {
  const { opening } = useWords();
  const [runId, setRunId] = useState(() => {
    const last = lastStandingLink();
    return last?.token === link.token ? last.runId : undefined;
  });
  const [waitingId, setWaitingId] = useState<string>();
  const [connection, setConnection] = useState<Connection>("connecting");

  function goOnTo(currentId: string | undefined): Connection {
    const isMidReport = runId !== undefined && hasUnsavedEntries({ ...link, runId });
    if (isMidReport) setWaitingId(currentId);
    else setRunId(currentId ?? runId);
    return "online";
  }
  usePolling(() => askForRun(link).then(goOnTo, connectionAfter).then(setConnection));

  if (runId === undefined) return <NoRun because={connection} />;
  return (
    <>
      {waitingId !== undefined && waitingId !== runId && (
        <Notice tone="warn">
          {opening.newRoute}
          <Button onClick={() => setRunId(waitingId)}>{opening.open}</Button>
        </Notice>
      )}
      <RunPage key={runId} link={{ ...link, runId }} />
    </>
  );
}

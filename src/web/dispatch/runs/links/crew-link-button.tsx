import { QrCode } from "lucide";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { CrewLink } from "../../../../operations/runs/shown-run.js";
import { path } from "../../../client/api.js";
import { Button } from "../../../design/button.js";
import { Notice } from "../../../design/notice.js";
import { crewName } from "../../../words/sites.js";
import { Failure } from "../../requests/failure.js";
import { useAction } from "../../requests/use-action.js";
import { useApi } from "../../shell/session.js";
import { HandoverDialog } from "./handover-dialog.js";

/** The way to hand a crew the link to its run again. */
export function CrewLinkButton({ runId, crewId }: { runId: string; crewId: string }): VNode {
  const api = useApi();
  const { run, busy, error } = useAction();
  const [link, setLink] = useState<CrewLink & { isOnlyOne: boolean }>();
  const makeLink = (revokeEarlier: boolean): void =>
    run(async () => {
      const made = await api.post<CrewLink>(path`/runs/${runId}/crews/${crewId}/token`, { revokeEarlier });
      setLink({ ...made, isOnlyOne: revokeEarlier });
    });
  return (
    <>
      <Button icon={QrCode} label={`Link for ${crewName(crewId)}`} onClick={() => makeLink(false)}>
        Link
      </Button>
      {!link && <Failure error={error} />}
      {link && (
        <HandoverDialog links={[link]} onClose={() => setLink(undefined)}>
          <Failure error={error} />
          {link.isOnlyOne ? (
            <Notice tone="good">
              This is a new link. The crew's earlier ones no longer work. If it has a standing link, withdraw that on
              Today.
            </Notice>
          ) : (
            <div class="row apart">
              <span class="soft">Is a phone lost?</span>
              <Button tone="danger" disabled={busy} onClick={() => makeLink(true)}>
                Withdraw earlier links
              </Button>
            </div>
          )}
        </HandoverDialog>
      )}
    </>
  );
}

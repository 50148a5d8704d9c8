import { QrCode } from "lucide";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { RunSummary } from "../../../../operations/runs/shown-run.js";
import type { NewStandingLink, StandingLink } from "../../../../operations/runs/standing-links.js";
import type { Depot } from "../../../../store/depots/depot.js";
import { path, type Api } from "../../../client/api.js";
import { Button } from "../../../design/button.js";
import { Dialog } from "../../../design/dialog.js";
import { crewName } from "../../../words/sites.js";
import { momentInWords } from "../../../words/times.js";
import { ConfirmButton } from "../../requests/confirm-button.js";
import { Failure } from "../../requests/failure.js";
import { Loaded } from "../../requests/loaded.js";
import { useAction } from "../../requests/use-action.js";
import { useLoad } from "../../requests/use-load.js";
import { useApi } from "../../shell/session.js";
import { HandoverDialog } from "./handover-dialog.js";

/** Plans may bring crews of their own, and the latest runs tell which. */
const RUNS_LOOKED_AT = 20;

export function StandingLinksButton({ depot }: { depot: Depot }): VNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button icon={QrCode} onClick={() => setOpen(true)}>
        Standing links
      </Button>
      {isOpen && <StandingLinksDialog depot={depot} onClose={() => setOpen(false)} />}
    </>
  );
}

function StandingLinksDialog({ depot, onClose }: { depot: Depot; onClose: () => void }): VNode {
  const api = useApi();
  const crews = useLoad(() => loadCrews(api, depot), []);
  const { run, busy, error } = useAction();
  const [made, setMade] = useState<NewStandingLink>();
  const routeOf = (crewId: string): string => path`/depots/${depot.id}/standing-links/${crewId}`;
  const make = (crewId: string): void =>
    run(() => api.post<NewStandingLink>(routeOf(crewId)).then(setMade).then(crews.reload));

  if (made) {
    const opens = `the current run of ${crewName(made.crewId)}, day after day. It is shown this once`;
    return <HandoverDialog links={[made]} opens={opens} onClose={() => setMade(undefined)} />;
  }
  return (
    <Dialog title="Standing links" onClose={onClose}>
      <p>Hand a crew this link once, and it always opens that crew's current run.</p>
      <Loaded from={crews}>
        {(all) =>
          all.map(({ crewId, createdAt }) => (
            <div class="row apart" role="group" aria-label={crewName(crewId)} key={crewId}>
              <div>
                <strong>{crewName(crewId)}</strong>
                <p class="soft">{createdAt ? `Made ${momentInWords(createdAt, depot.timeZone)}` : "No link"}</p>
              </div>
              {createdAt ? (
                <ConfirmButton
                  action="Withdraw"
                  question={`Withdraw the link of ${crewName(crewId)}?`}
                  consequence="Every phone that has it is shut out at once. You can then make a new one."
                  onConfirm={() => api.delete(routeOf(crewId)).finally(crews.reload)}
                />
              ) : (
                <Button disabled={busy} onClick={() => make(crewId)}>
                  Make a link
                </Button>
              )}
            </div>
          ))
        }
      </Loaded>
      <Failure error={error} />
    </Dialog>
  );
}

async function loadCrews(api: Api, depot: Depot): Promise<{ crewId: string; createdAt?: string }[]> {
  const [{ items: links }, runs] = await Promise.all([
    api.get<{ items: StandingLink[] }>(path`/depots/${depot.id}/standing-links`),
    api.list<RunSummary>("/runs", { depotId: depot.id }, RUNS_LOOKED_AT),
  ]);
  const others = [...runs.flatMap(({ progress }) => progress.crews), ...links].map(({ crewId }) => crewId);
  const crewIds = new Set([...(depot.crews?.map(({ id }) => id) ?? ["1"]), ...others]);
  return [...crewIds].map((crewId) => links.find((link) => link.crewId === crewId) ?? { crewId });
}

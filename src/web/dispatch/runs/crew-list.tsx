import { QrCode } from "lucide";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { CrewLink, RunStep, ShownRun } from "../../../operations/runs/shown-run.js";
import { path } from "../../client/api.js";
import { Button } from "../../design/button.js";
import { Notice } from "../../design/notice.js";
import { crewColour } from "../../design/palette.js";
import { Swatch } from "../../design/swatch.js";
import { amount, goalAmount } from "../../words/amounts.js";
import { crewName } from "../../words/sites.js";
import { FINISH_REASONS } from "../../words/steps.js";
import { Failure } from "../requests/failure.js";
import { useAction } from "../requests/use-action.js";
import { useApi } from "../shell/session.js";
import { HandoverDialog } from "./handover-dialog.js";

interface CrewListProps {
  run: ShownRun;
  unit?: string;
  hasOwnQuotas: boolean;
  siteName: (siteId: string) => string;
}

/** What each crew has done and is doing, with the way to hand it its link again. */
export function CrewList({ run, unit, hasOwnQuotas, siteName }: CrewListProps): VNode {
  const api = useApi();
  const linking = useAction();
  const [link, setLink] = useState<CrewLink & { isOnlyOne: boolean }>();
  const makeLink = (crewId: string, revokeEarlier = false): void =>
    linking.run(async () => {
      const made = await api.post<CrewLink>(path`/runs/${run.id}/crews/${crewId}/token`, { revokeEarlier });
      setLink({ ...made, isOnlyOne: revokeEarlier });
    });
  return (
    <section class="stack tight">
      {run.progress.crews.map(({ crewId, achieved, quota, step }, index) => (
        <div class="row apart unbroken" key={crewId}>
          <div>
            <h2>
              <Swatch colour={crewColour(index)} />
              {crewName(crewId)}:{" "}
              {hasOwnQuotas
                ? `${amount(achieved)} of ${goalAmount(quota, run.goal, unit)}`
                : goalAmount(achieved, run.goal, unit)}
            </h2>
            <p class="soft">{stepInWords(step, siteName)}</p>
          </div>
          <Button icon={QrCode} label={`Link for ${crewName(crewId)}`} onClick={() => makeLink(crewId)}>
            Link
          </Button>
        </div>
      ))}
      {!link && <Failure error={linking.error} />}
      {link && (
        <HandoverDialog links={[link]} onClose={() => setLink(undefined)}>
          <Failure error={linking.error} />
          {link.isOnlyOne ? (
            <Notice tone="good">This is a new link. The crew's earlier ones no longer work.</Notice>
          ) : (
            <div class="row apart">
              <span class="soft">Is a phone lost?</span>
              <Button tone="danger" disabled={linking.busy} onClick={() => makeLink(link.crewId, true)}>
                Withdraw earlier links
              </Button>
            </div>
          )}
        </HandoverDialog>
      )}
    </section>
  );
}

function stepInWords(step: RunStep, siteName: (siteId: string) => string): string {
  switch (step.action) {
    case "visit":
      return `On the way to ${siteName(step.siteId)}`;
    case "serve":
      return `On the job at ${siteName(step.siteId)}`;
    case "unload":
      return "On the way to unload";
    case "break":
      return "On a break";
    case "wait":
      return "Waiting for its new route";
    case "finish":
      return `Sent home: ${FINISH_REASONS[step.reason].toLowerCase()}`;
  }
}

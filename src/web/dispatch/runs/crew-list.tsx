import type { VNode } from "preact";
import type { Bundle, LiveForecast, RunStep, ShownRun } from "../../../operations/runs/shown-run.js";
import type { Depot } from "../../../store/depots/depot.js";
import { Disclosure } from "../../design/disclosure.js";
import { crewColour } from "../../design/palette.js";
import { Swatch } from "../../design/swatch.js";
import { amount, counted, goalAmount } from "../../words/amounts.js";
import { crewName } from "../../words/sites.js";
import { FINISH_REASONS } from "../../words/steps.js";
import { dayClock } from "../../words/times.js";
import { Editing } from "../shell/editing.js";
import { CrewLinkButton } from "./links/crew-link-button.js";
import { CrewInOrOut } from "./replan/crew-in-or-out.js";
import { stopsAhead } from "./run-scene.js";

interface CrewListProps {
  depot: Depot;
  run: ShownRun;
  /** One for each crew, in the order of the progress. */
  bundles: readonly Bundle[];
  forecast?: LiveForecast;
  siteName: (siteId: string) => string;
  onChange: () => Promise<void>;
}

/** What each crew has done, is doing and has ahead of it. */
export function CrewList({ depot, run, bundles, forecast, siteName, onChange }: CrewListProps): VNode {
  const hasOwnQuotas = bundles[0].problem.crews?.[0].quota !== undefined;
  const clock = dayClock(run.startedAt, depot.timeZone);
  return (
    <>
      {run.progress.crews.map(({ crewId, achieved, quota, remaining, room, step }, index) => {
        const isTakenOut = run.takenOutCrewIds.includes(crewId);
        const back = isTakenOut ? undefined : forecast?.crews.find((crew) => crew.crewId === crewId);
        const ahead = stopsAhead(bundles[index], run.progress);
        return (
          <section class="stack tight" aria-label={crewName(crewId)} key={crewId}>
            <div class="row apart">
              <div>
                <h2>
                  <Swatch colour={crewColour(index)} />
                  {crewName(crewId)}:{" "}
                  {hasOwnQuotas && !isTakenOut
                    ? `${amount(achieved)} of ${goalAmount(quota, run.goal, depot.unit)}`
                    : goalAmount(achieved, run.goal, depot.unit)}
                </h2>
                <p class="soft">{isTakenOut ? "Taken out of the run" : stepInWords(step, remaining, siteName)}</p>
                {room !== undefined && step.action !== "finish" && (
                  <p class="soft">Room for {amount(room, depot.unit)}</p>
                )}
                {back && <p class="soft">Back about {clock(back.p50Seconds)}</p>}
              </div>
              <Editing>
                <div class="row">
                  <CrewLinkButton runId={run.id} crewId={crewId} />
                  <CrewInOrOut run={run} crewId={crewId} onChange={onChange} />
                </div>
              </Editing>
            </div>
            {ahead.length > 0 && (
              <Disclosure title={`${counted(ahead.length, "stop")} ahead`}>
                <ol>
                  {ahead.map(({ siteId }) => (
                    <li key={siteId}>{siteName(siteId)}</li>
                  ))}
                </ol>
              </Disclosure>
            )}
          </section>
        );
      })}
    </>
  );
}

function stepInWords(step: RunStep, remaining: number, siteName: (siteId: string) => string): string {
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
      if (step.reason === "quotaMet" && remaining > 0) return "Sent home: the others have the rest in hand";
      return `Sent home: ${FINISH_REASONS[step.reason].toLowerCase()}`;
  }
}

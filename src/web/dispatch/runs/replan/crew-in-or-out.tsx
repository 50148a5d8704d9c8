import type { VNode } from "preact";
import type { ShownRun } from "../../../../operations/runs/shown-run.js";
import { path } from "../../../client/api.js";
import { crewName } from "../../../words/sites.js";
import { ConfirmButton } from "../../requests/confirm-button.js";
import { useApi } from "../../shell/session.js";

interface CrewInOrOutProps {
  run: ShownRun;
  crewId: string;
  onChange: () => Promise<void>;
}

/** Takes a crew out of a run that has others, or brings back one that was taken out. */
export function CrewInOrOut({ run, crewId, onChange }: CrewInOrOutProps): VNode | null {
  const api = useApi();
  const replan = (change: object): Promise<void> => api.post(path`/runs/${run.id}/replan`, change).then(onChange);
  const { closedAt, takenOutCrewIds, progress, finishReason } = run;
  if (closedAt || finishReason === "quotaMet") return null;
  if (takenOutCrewIds.includes(crewId)) {
    return (
      <ConfirmButton
        action="Bring back"
        tone="plain"
        question={`Bring ${crewName(crewId)} back?`}
        consequence="It goes on from its last stop, and the rest of the day is planned anew for all."
        onConfirm={() => replan({ bringInCrews: [{ id: crewId }] })}
      />
    );
  }
  if (progress.crews.length - takenOutCrewIds.length < 2) return null;
  return (
    <ConfirmButton
      action="Take out"
      tone="plain"
      question={`Take ${crewName(crewId)} out of the run?`}
      consequence="Its stops, and what is left of its quota, go to the other crews. What it has reported still counts."
      onConfirm={() => replan({ takeOutCrewIds: [crewId] })}
    />
  );
}

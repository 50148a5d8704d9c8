import type { Goal } from "../../../../model/goal.js";
import type { Effort } from "../../../../model/plan-options.js";
import type { Depot } from "../../../../store/depots/depot.js";
import type { PlanRequest } from "../../../../store/plans/plan-request.js";
import { labelsFrom, labelsText, numberFrom, numberText } from "../../requests/typed.js";
import { crewDrafts, crewsFrom, type CrewDraft, type CrewFields } from "./crew-draft.js";

export interface RequestDraft {
  kind: Goal["kind"];
  quota: string;
  selection: "onTheSpot" | "deferred";
  startTime: string;
  crews: CrewDraft[];
  hasOwnQuotas: boolean;
  evenDays: boolean;
  tags: string;
  returnToDepot: boolean;
  effort: Effort;
  shortfallMinutes: string;
}

/** The form's values for a request like an earlier one, or else from the depot's settings. */
export function requestDraft(depot: Depot, like?: Partial<PlanRequest>): RequestDraft {
  const crews = like?.crews ?? depot.crews;
  const goal = like?.goal;
  return {
    kind: goal?.kind ?? "collect",
    quota: numberText(goal?.quota),
    selection: (goal?.kind === "complete" && goal.selection) || "onTheSpot",
    startTime: like?.startTime ?? "",
    crews: crewDrafts(crews),
    hasOwnQuotas: crews?.[0].quota !== undefined,
    evenDays: like?.evenDays ?? false,
    tags: labelsText(like?.tags),
    returnToDepot: like?.returnToDepot ?? true,
    effort: like?.effort ?? "normal",
    shortfallMinutes: numberText(like?.shortfallSecondsPerUnit, 60),
  };
}

/** Several crews may each have a quota of their own. The goal's is then their sum, and is not asked for. */
export function splitsQuota({ crews, hasOwnQuotas }: RequestDraft): boolean {
  return hasOwnQuotas && crews.length > 1;
}

export function crewFieldsOf(draft: RequestDraft): CrewFields {
  return { withQuotas: splitsQuota(draft), withVans: draft.kind === "collect" };
}

export function requestFrom(draft: RequestDraft, depot: Depot): PlanRequest {
  const crews = crewsFrom(draft.crews, crewFieldsOf(draft));
  const quota = splitsQuota(draft) ? crews.reduce((sum, crew) => sum + (crew.quota ?? 0), 0) : Number(draft.quota);
  const usualCrews = crewsFrom(crewDrafts(depot.crews), { ...crewFieldsOf(draft), withQuotas: true });
  return {
    depotId: depot.id,
    goal:
      draft.kind === "collect" ? { kind: "collect", quota } : { kind: "complete", quota, selection: draft.selection },
    startTime: draft.startTime || undefined,
    // Left out where they are the depot's, so that a schedule follows later changes to those.
    crews: JSON.stringify(crews) === JSON.stringify(usualCrews) ? undefined : crews,
    evenDays: (draft.evenDays && crews.length > 1) || undefined,
    tags: labelsFrom(draft.tags),
    returnToDepot: draft.returnToDepot,
    effort: draft.effort,
    shortfallSecondsPerUnit: numberFrom(draft.shortfallMinutes, 60),
  };
}

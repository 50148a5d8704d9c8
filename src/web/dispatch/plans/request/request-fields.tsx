import type { ComponentChildren, VNode } from "preact";
import type { Depot } from "../../../../store/depots/depot.js";
import { Disclosure } from "../../../design/disclosure.js";
import { CheckField, SegmentedField, TextField, type Choices } from "../../../design/fields.js";
import { counted } from "../../../words/amounts.js";
import type { Bind } from "../../requests/form.js";
import { CrewsField } from "./crews-field.js";
import { crewFieldsOf, splitsQuota, type RequestDraft } from "./request-draft.js";

const GOALS: Choices<RequestDraft["kind"]> = [
  ["collect", "Collect an amount"],
  ["complete", "Complete jobs"],
];
const SELECTIONS: Choices<RequestDraft["selection"]> = [
  ["onTheSpot", "On the spot"],
  ["deferred", "Later, from quotes"],
];
const SELECTION_HINTS = {
  onTheSpot: "The driver sees how long a job will take, and does it then or leaves it.",
  deferred: "The driver gathers quotes, and any of them can be taken later with no more driving.",
};
const EFFORTS: Choices<RequestDraft["effort"]> = [
  ["quick", "Quick"],
  ["normal", "Normal"],
  ["thorough", "Thorough"],
];

interface RequestFieldsProps {
  depot: Depot;
  draft: RequestDraft;
  bind: Bind<RequestDraft>;
  /** The fields that say when. */
  children: ComponentChildren;
}

/** What a plan is to achieve, and with whom. A plan for one day and a schedule ask the same. */
export function RequestFields(props: RequestFieldsProps): VNode {
  const { depot, draft, bind } = props;
  const isCollect = draft.kind === "collect";
  return (
    <>
      <GoalAndCrewFields {...props} />
      <Disclosure title="More options" open={draft.tags !== ""}>
        <TextField label="Only sites with these tags" field="tags" placeholder="All sites" {...bind("tags")} />
        <CheckField label="Crews return to the depot" {...bind("returnToDepot")} />
        <TextField
          label={`Longest extra time for one more ${isCollect ? (depot.unit ?? "unit") : "job"} (minutes)`}
          field="shortfallSecondsPerUnit"
          type="number"
          placeholder="No limit"
          hint="Where the rest of the quota would take longer than this, crews go home without it."
          {...bind("shortfallMinutes")}
        />
        <SegmentedField label="Search" choices={EFFORTS} {...bind("effort")} />
      </Disclosure>
    </>
  );
}

export function GoalAndCrewFields({ depot, draft, bind, children }: RequestFieldsProps): VNode {
  const isCollect = draft.kind === "collect";
  const unit = isCollect ? depot.unit : "jobs";
  return (
    <>
      <SegmentedField label="Goal" choices={GOALS} {...bind("kind")} />
      {!splitsQuota(draft) && (
        <TextField
          label={unit ? `Quota (${unit})` : "Quota"}
          field="goal.quota"
          hint={draft.quota === "0" && "With no quota, what is due or filling up makes the day."}
          type="number"
          required
          step={isCollect ? "any" : 1}
          {...bind("quota")}
        />
      )}
      {!isCollect && (
        <SegmentedField
          label="Jobs are chosen"
          choices={SELECTIONS}
          hint={SELECTION_HINTS[draft.selection]}
          {...bind("selection")}
        />
      )}
      {children}
      <Disclosure title={`Crews and shifts (${counted(draft.crews.length, "crew")})`} open={splitsQuota(draft)}>
        <CrewsField unit={depot.unit} {...crewFieldsOf(draft)} {...bind("crews")} />
        {draft.crews.length > 1 && (
          <>
            <CheckField
              label="Each crew has a quota of its own"
              hint="Otherwise they share one, and all go home when their total reaches it."
              {...bind("hasOwnQuotas")}
            />
            <CheckField
              label="Keep the crews' days even"
              hint="This may take a little longer in all."
              {...bind("evenDays")}
            />
          </>
        )}
      </Disclosure>
    </>
  );
}

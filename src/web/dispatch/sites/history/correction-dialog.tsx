import type { VNode } from "preact";
import type { Depot } from "../../../../store/depots/depot.js";
import type { StoredObservation } from "../../../../store/observations/observation.js";
import { path } from "../../../client/api.js";
import { Dialog } from "../../../design/dialog.js";
import { CheckField, SegmentedField, TextField, type Choices } from "../../../design/fields.js";
import { Form, useDraft } from "../../requests/form.js";
import { numberFrom, numberText } from "../../requests/typed.js";
import { useApi } from "../../shell/session.js";

type Outcome = "value" | "shut" | "remove";

const OUTCOMES: Choices<Outcome> = [
  ["value", "Correct it"],
  ["shut", "It was shut"],
  ["remove", "Remove it"],
];

interface CorrectionDialogProps {
  depot: Depot;
  observation: StoredObservation;
  onChange: () => Promise<void>;
  onClose: () => void;
}

export function CorrectionDialog({ depot, observation, onChange, onClose }: CorrectionDialogProps): VNode {
  const api = useApi();
  const isJob = observation.measure === "serviceSeconds";
  const scale = isJob ? 60 : 1;
  const unit = observation.percent ? "%" : depot.unit;
  const stored = numberText(observation.value, scale);
  const [draft, bind] = useDraft(() => ({
    outcome: OUTCOMES[observation.unavailable ? 1 : 0][0],
    date: observation.date,
    value: stored,
    atLeast: observation.atLeast ?? false,
    reason: "",
  }));

  async function save(): Promise<void> {
    const { outcome, date, atLeast } = draft;
    // A value that was not retyped is not sent, or its last digits could change on the way through the form.
    const value = draft.value === stored ? undefined : numberFrom(draft.value, scale);
    const set = outcome === "shut" ? { date, unavailable: true } : { date, value, atLeast };
    const change = outcome === "remove" ? { remove: true } : { set };
    const request = { observation, ...change, reason: draft.reason.trim() || undefined };
    // After a refusal too, since that may be for a colleague's change.
    await api.post(path`/depots/${depot.id}/corrections`, request).finally(onChange);
    onClose();
  }

  return (
    <Dialog title="Correct a past visit" onClose={onClose}>
      <Form action={draft.outcome === "remove" ? "Remove" : "Save"} onSubmit={save} onCancel={onClose}>
        <SegmentedField label="What to do" choices={OUTCOMES} {...bind("outcome")} />
        <div class="columns">
          {draft.outcome === "value" && (
            <TextField
              label={isJob ? "Minutes" : `Amount${unit ? ` (${unit})` : ""}`}
              type="number"
              required
              field="set.value"
              {...bind("value")}
            />
          )}
          {draft.outcome !== "remove" && (
            <TextField label="Day" type="date" required field="set.date" {...bind("date")} />
          )}
        </div>
        {draft.outcome === "value" && !isJob && !observation.reading && (
          <CheckField label="More was left behind" {...bind("atLeast")} />
        )}
        <TextField
          label="Why"
          placeholder="Optional"
          hint="The change is kept on record, under your key's name."
          field="reason"
          {...bind("reason")}
        />
      </Form>
    </Dialog>
  );
}

import type { VNode } from "preact";
import type { Priority, SiteTerms } from "../../../../model/terms.js";
import type { Depot } from "../../../../store/depots/depot.js";
import { Disclosure } from "../../../design/disclosure.js";
import { SelectField, TextField, type Choices } from "../../../design/fields.js";
import { numberFrom, numberText } from "../../requests/typed.js";

export type TermsDraft = Record<Exclude<keyof SiteTerms, "priority">, string> & { priority: Priority | "" };

interface Bound<Value> {
  field: string;
  value: Value;
  onChange: (value: Value) => void;
}

const PRIORITIES: Choices<TermsDraft["priority"]> = [
  ["", "None given"],
  ["low", "Low"],
  ["normal", "Normal"],
  ["high", "High"],
  ["urgent", "Urgent"],
];

export function termsDraft(site: SiteTerms = {}): TermsDraft {
  return {
    capacity: numberText(site.capacity),
    visitEveryDays: numberText(site.visitEveryDays),
    dueBy: site.dueBy ?? "",
    priority: site.priority ?? "",
    visitOnceFrom: site.visitOnceFrom ?? "",
  };
}

export function termsFrom(draft: TermsDraft): SiteTerms {
  return {
    capacity: numberFrom(draft.capacity),
    visitEveryDays: numberFrom(draft.visitEveryDays),
    dueBy: draft.dueBy || undefined,
    priority: draft.priority || undefined,
    visitOnceFrom: draft.visitOnceFrom || undefined,
  };
}

export function TermsFields(props: { depot: Depot; value: TermsDraft; onChange: (terms: TermsDraft) => void }): VNode {
  const { depot, value, onChange } = props;
  const bind = <Field extends keyof TermsDraft>(field: Field): Bound<TermsDraft[Field]> => ({
    field,
    value: value[field],
    onChange: (typed: TermsDraft[Field]) => onChange({ ...value, [field]: typed }),
  });
  return (
    <Disclosure title="Contract, due date and capacity" open={Object.values(value).some(Boolean)}>
      <div class="columns">
        <TextField label="Empty at least every (days)" type="number" min={1} step={1} {...bind("visitEveryDays")} />
        <TextField
          label={`Holds at most${depot.unit ? ` (${depot.unit})` : ""}`}
          type="number"
          placeholder={depot.fillsUp ? "Learned" : undefined}
          {...bind("capacity")}
        />
      </div>
      <div class="columns">
        <TextField label="Job due by" type="date" {...bind("dueBy")} />
        <SelectField label="Priority" choices={PRIORITIES} {...bind("priority")} />
      </div>
      <TextField
        label="Visit once, from"
        type="date"
        hint="It is in every plan from that day on, until a crew has been there."
        {...bind("visitOnceFrom")}
      />
    </Disclosure>
  );
}

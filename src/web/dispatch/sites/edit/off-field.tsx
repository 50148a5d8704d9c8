import type { VNode } from "preact";
import type { SwitchedOff } from "../../../../model/site-record.js";
import { CheckField, TextField } from "../../../design/fields.js";

interface OffFieldProps {
  value: SwitchedOff | undefined;
  onChange: (switchedOff: SwitchedOff | undefined) => void;
}

export function OffField({ value, onChange }: OffFieldProps): VNode {
  return (
    <div class="stack tight">
      <CheckField
        label="Switched off"
        hint="Left out of plans. Its history stays."
        value={Boolean(value)}
        onChange={(isOff) => onChange(isOff || undefined)}
      />
      {value && <OffDates value={value} onChange={onChange} />}
    </div>
  );
}

export function OffDates({ value, onChange }: OffFieldProps): VNode {
  const { from = "", to = "" } = typeof value === "object" ? value : {};
  const change = (from: string, to: string): void =>
    onChange(from || to ? { from: from || undefined, to: to || undefined } : true);
  return (
    <div>
      <div class="columns">
        <TextField label="First day off" type="date" value={from} onChange={(day) => change(day, to)} />
        <TextField label="Last day off" type="date" min={from} value={to} onChange={(day) => change(from, day)} />
      </div>
      <span class="hint">With no dates, it is off until you switch it on.</span>
    </div>
  );
}

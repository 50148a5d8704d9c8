import { Plus, X } from "lucide";
import type { VNode } from "preact";
import type { DepotTerms } from "../../../model/terms.js";
import { Button } from "../../design/button.js";
import { Disclosure } from "../../design/disclosure.js";
import { CheckField, TextField } from "../../design/fields.js";
import { EVERY_DAY, type Weekday } from "../../words/weekdays.js";
import { numberFrom, numberText } from "../requests/typed.js";
import { WeekdaysField } from "../requests/weekdays-field.js";

export interface WeeksDraft {
  workingDays: Weekday[];
  holidays: string[];
  overflowMinutes: string;
  looksAgain: boolean;
}

export function weeksDraft(depot?: DepotTerms): WeeksDraft {
  return {
    workingDays: depot?.workingDays ?? EVERY_DAY,
    holidays: depot?.holidays ?? [],
    overflowMinutes: numberText(depot?.overflowSecondsPerUnit, 60),
    looksAgain: depot ? (depot.looksAgain ?? false) : true,
  };
}

export function weeksFrom({ workingDays, holidays, overflowMinutes, looksAgain }: WeeksDraft): DepotTerms {
  if (workingDays.length === 0) throw new Error("Choose at least one working day.");
  const dates = [...new Set(holidays.filter(Boolean))].sort();
  return {
    workingDays: workingDays.length < EVERY_DAY.length ? workingDays : undefined,
    holidays: dates.length > 0 ? dates : undefined,
    overflowSecondsPerUnit: numberFrom(overflowMinutes, 60),
    looksAgain,
  };
}

interface WeeksFieldsProps {
  unit: string;
  fillsUp: boolean;
  value: WeeksDraft;
  onChange: (weeks: WeeksDraft) => void;
}

export function WeeksFields({ unit, fillsUp, value, onChange }: WeeksFieldsProps): VNode {
  const { workingDays, holidays, overflowMinutes, looksAgain } = value;
  const change = (changed: Partial<WeeksDraft>): void => onChange({ ...value, ...changed });
  const isUsed = workingDays.length < EVERY_DAY.length || holidays.length > 0 || overflowMinutes !== "";
  return (
    <Disclosure title="The weeks ahead" open={isUsed}>
      <WeekdaysField label="Working days" value={workingDays} onChange={(days) => change({ workingDays: days })} />
      {holidays.map((date, at) => (
        <div class="row unbroken based">
          <TextField
            label={`Holiday ${at + 1}`}
            type="date"
            value={date}
            onChange={(typed) => change({ holidays: holidays.with(at, typed) })}
          />
          <Button
            tone="quiet"
            icon={X}
            label={`Remove holiday ${at + 1}`}
            onClick={() => change({ holidays: holidays.toSpliced(at, 1) })}
          />
        </div>
      ))}
      <div>
        <Button tone="quiet" icon={Plus} onClick={() => change({ holidays: [...holidays, ""] })}>
          Add a holiday
        </Button>
      </div>
      {fillsUp && (
        <TextField
          label={`Minutes of work that are worth saving 1 ${unit.trim() || "unit"} from overflow`}
          type="number"
          field="overflowSecondsPerUnit"
          hint="The higher, the sooner a site is emptied. Left empty, plans do not mind overflow."
          value={overflowMinutes}
          onChange={(typed) => change({ overflowMinutes: typed })}
        />
      )}
      <CheckField
        label="Look again at sites long unseen"
        hint="A few extra stops, which find the sites that have become worth a visit."
        value={looksAgain}
        onChange={(isOn) => change({ looksAgain: isOn })}
      />
    </Disclosure>
  );
}

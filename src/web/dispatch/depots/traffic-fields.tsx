import type { VNode } from "preact";
import type { TrafficPeriod } from "../../../model/weekly-traffic.js";
import { TextField } from "../../design/fields.js";
import { EVERY_DAY, type Weekday } from "../../words/weekdays.js";
import { ListField } from "../requests/list-field.js";
import { numberText } from "../requests/typed.js";
import { WeekdaysField } from "../requests/weekdays-field.js";

export interface PeriodDraft {
  days: Weekday[];
  from: string;
  to: string;
  percent: string;
}

export function periodDrafts(periods: readonly TrafficPeriod[] = []): PeriodDraft[] {
  return periods.map(({ days = EVERY_DAY, from, to, speedFactor }) => ({
    days,
    from,
    // A time field knows no 24:00. As an end, 00:00 means the same.
    to: to.replace("24:00", "00:00"),
    percent: numberText(100 * speedFactor),
  }));
}

/** A period with no days says nothing. */
export function periodsFrom(drafts: readonly PeriodDraft[]): TrafficPeriod[] | undefined {
  const periods = drafts
    .filter(({ days }) => days.length > 0)
    .map(({ percent, ...when }) => ({ ...when, speedFactor: Number(percent) / 100 }));
  return periods.length > 0 ? periods : undefined;
}

export function TrafficField(props: { value: PeriodDraft[]; onChange: (periods: PeriodDraft[]) => void }): VNode {
  const rushHour = { days: EVERY_DAY.slice(0, 5), from: "07:00", to: "09:00", percent: "70" };
  return (
    <ListField noun="rush hour" newItem={() => rushHour} {...props}>
      {(bind) => (
        <>
          <div class="columns">
            <TextField label="From" type="time" required {...bind("from")} />
            <TextField label="Until" type="time" required {...bind("to")} />
            <TextField label="% of usual speed" type="number" required min={5} max={2000} {...bind("percent")} />
          </div>
          <WeekdaysField label="On" {...bind("days")} />
        </>
      )}
    </ListField>
  );
}

import type { VNode } from "preact";
import { CheckField } from "../../design/fields.js";
import { EVERY_DAY, WEEK, type Weekday } from "../../words/weekdays.js";

export function WeekdaysField(props: { label: string; value: Weekday[]; onChange: (days: Weekday[]) => void }): VNode {
  const { label, value: days, onChange } = props;
  const toggled = (day: Weekday, isOn: boolean): Weekday[] =>
    EVERY_DAY.filter((each) => (each === day ? isOn : days.includes(each)));
  return (
    <fieldset class="field">
      <legend>{label}</legend>
      <div class="columns slim">
        {WEEK.map(([day, name]) => (
          <CheckField label={name} value={days.includes(day)} onChange={(isOn) => onChange(toggled(day, isOn))} />
        ))}
      </div>
    </fieldset>
  );
}

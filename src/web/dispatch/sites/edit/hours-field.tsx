import { Plus, X } from "lucide";
import type { VNode } from "preact";
import type { OpeningHours } from "../../../../model/opening-hours.js";
import { Button } from "../../../design/button.js";
import { CheckField } from "../../../design/fields.js";
import { WEEK } from "../../../words/weekdays.js";
import "./hours-field.css";

type Stretches = NonNullable<OpeningHours["mon"]>;

const OFFICE_HOURS = { from: "09:00", to: "17:00" };
const WORKING_WEEK: OpeningHours = Object.fromEntries(WEEK.slice(0, 5).map(([day]) => [day, [OFFICE_HOURS]]));

interface HoursFieldProps {
  /** Undefined: always open. */
  value: OpeningHours | undefined;
  onChange: (hours: OpeningHours | undefined) => void;
}

export function HoursField({ value: hours, onChange }: HoursFieldProps): VNode {
  return (
    <div class="stack tight">
      <CheckField
        label="Open only at certain hours"
        value={hours !== undefined}
        onChange={(isLimited) => onChange(isLimited ? WORKING_WEEK : undefined)}
      />
      {hours &&
        WEEK.map(([day, name]) => (
          <DayHours name={name} stretches={hours[day] ?? []} onChange={(to) => onChange({ ...hours, [day]: to })} />
        ))}
    </div>
  );
}

function DayHours(props: { name: string; stretches: Stretches; onChange: (stretches: Stretches) => void }): VNode {
  const { name, stretches, onChange } = props;
  const time = (index: number, end: "from" | "to"): VNode => (
    <input
      type="time"
      required
      aria-label={`${name} ${end}`}
      // A time field knows no 24:00. As an end, 00:00 means the same.
      value={stretches[index][end].replace("24:00", "00:00")}
      onInput={(event) => onChange(stretches.with(index, { ...stretches[index], [end]: event.currentTarget.value }))}
    />
  );
  return (
    <div class="day-hours">
      <span>{name}</span>
      <div>
        {stretches.length === 0 && <p class="soft">Closed</p>}
        {stretches.map((_, index) => (
          <p>
            {time(index, "from")}
            {time(index, "to")}
            <Button
              tone="quiet"
              icon={X}
              label={`Remove these hours on ${name}`}
              onClick={() => onChange(stretches.toSpliced(index, 1))}
            />
          </p>
        ))}
      </div>
      <Button
        tone="quiet"
        icon={Plus}
        label={`Add hours on ${name}`}
        onClick={() => onChange([...stretches, OFFICE_HOURS])}
      />
    </div>
  );
}

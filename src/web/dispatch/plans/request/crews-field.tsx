import type { VNode } from "preact";
import { Disclosure } from "../../../design/disclosure.js";
import { TextField } from "../../../design/fields.js";
import type { Bind } from "../../requests/form.js";
import { ListField } from "../../requests/list-field.js";
import { crewDrafts, type CrewDraft, type CrewFields } from "./crew-draft.js";
import { VanFields } from "./van-fields.js";

interface CrewsFieldProps extends CrewFields {
  value: CrewDraft[];
  onChange: (crews: CrewDraft[]) => void;
  unit?: string;
  /** What the request calls the list. Default crews. */
  field?: string;
}

export function CrewsField({
  value: crews,
  onChange,
  withQuotas,
  withVans,
  unit,
  field = "crews",
}: CrewsFieldProps): VNode {
  /** A fleet's vans and hours are mostly alike, so a new crew has the first one's. */
  function newCrew(): CrewDraft {
    let number = crews.length + 1;
    while (crews.some(({ id }) => id === `${number}`)) number++;
    const { shiftHours, callOutMinutes, breaks, capacity, unloadMinutes, unloads, tips } = crews[0];
    const [blank] = crewDrafts([{ id: `${number}` }]);
    return { ...blank, shiftHours, callOutMinutes, breaks, capacity, unloadMinutes, unloads, tips };
  }
  return (
    <>
      <ListField noun="crew" least={1} value={crews} onChange={onChange} newItem={newCrew}>
        {(bind, crew, index) => {
          const at = `${field}[${index}]`;
          return (
            <>
              <div class="columns">
                <TextField label="Name" field={`${at}.id`} required {...bind("id")} />
                <TextField
                  label="Shift (hours)"
                  field={`${at}.shiftSeconds`}
                  type="number"
                  placeholder="No limit"
                  {...bind("shiftHours")}
                />
                <TextField label="Skills" field={`${at}.skills`} placeholder="None" {...bind("skills")} />
                <TextField label="Starts at" field={`${at}.start`} placeholder="The depot" {...bind("start")} />
                <TextField label="Ends at" field={`${at}.end`} placeholder="The depot" {...bind("end")} />
                {withQuotas && (
                  <TextField label="Own quota" field={`${at}.quota`} type="number" required {...bind("quota")} />
                )}
              </div>
              <Disclosure
                title={withVans ? "Van, start and breaks" : "Start and breaks"}
                open={[crew.capacity, crew.startTime, crew.callOutMinutes].some(Boolean) || crew.breaks.length > 0}
              >
                {withVans && <VanFields at={at} bind={bind} unit={unit} />}
                <HoursOfCrew at={at} bind={bind} />
              </Disclosure>
            </>
          );
        }}
      </ListField>
      <span class="hint">Put commas between skills. A place is a site's id, or "latitude, longitude".</span>
    </>
  );
}

function HoursOfCrew({ at, bind }: { at: string; bind: Bind<CrewDraft> }): VNode {
  return (
    <>
      <div class="columns">
        <TextField
          label="Leaves at"
          field={`${at}.startTime`}
          type="time"
          hint="If not with the others."
          {...bind("startTime")}
        />
        <TextField
          label="Call-out (minutes)"
          field={`${at}.callOutSeconds`}
          type="number"
          placeholder="None"
          hint="It is sent only if that saves more."
          {...bind("callOutMinutes")}
        />
      </div>
      <ListField noun="break" newItem={() => ({ minutes: "30", from: "11:30", to: "13:00" })} {...bind("breaks")}>
        {(bindBreak, _, index) => (
          <div class="columns">
            <TextField
              label="Break (min)"
              field={`${at}.breaks[${index}]`}
              type="number"
              required
              {...bindBreak("minutes")}
            />
            <TextField label="Begins from" type="time" required {...bindBreak("from")} />
            <TextField label="Begins by" type="time" required {...bindBreak("to")} />
          </div>
        )}
      </ListField>
    </>
  );
}

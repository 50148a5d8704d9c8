import type { VNode } from "preact";
import { SelectField, TextField, type Choices } from "../../../design/fields.js";
import type { Bind } from "../../requests/form.js";
import { ListField } from "../../requests/list-field.js";
import { HoursField } from "../../sites/edit/hours-field.js";
import { tipDraft, type CrewDraft } from "./crew-draft.js";

const UNLOADS: Choices<CrewDraft["unloads"]> = [
  ["depot", "It unloads at the depot"],
  ["elsewhere", "It unloads at one of these places"],
  ["never", "Its day is over"],
];

/** What a crew's van holds. Unloading is asked about only once there is a limit. `at` is the crew's path in a request. */
export function VanFields({ at, bind, unit }: { at: string; bind: Bind<CrewDraft>; unit?: string }): VNode {
  const [hasLimit, unloads, tips] = [bind("capacity").value !== "", bind("unloads"), bind("tips")];
  return (
    <>
      <div class="columns">
        <TextField
          label={unit ? `Van holds (${unit})` : "Van holds"}
          field={`${at}.capacity`}
          type="number"
          placeholder="No limit"
          {...bind("capacity")}
        />
        {hasLimit && unloads.value !== "never" && (
          <TextField
            label="Minutes to unload"
            field={`${at}.unloadSeconds`}
            type="number"
            placeholder="0"
            {...bind("unloadMinutes")}
          />
        )}
      </div>
      {hasLimit && <SelectField label="When the van is full" choices={UNLOADS} {...unloads} />}
      {hasLimit && unloads.value === "elsewhere" && (
        <ListField noun="place" least={1} newItem={tipDraft} {...tips}>
          {(bindTip, _, index) => (
            <>
              <div class="columns">
                <TextField label="Where" field={`${at}.unloadAt[${index}]`} required {...bindTip("place")} />
                <TextField label="Called" placeholder="North tip" {...bindTip("name")} />
              </div>
              <HoursField {...bindTip("hours")} />
            </>
          )}
        </ListField>
      )}
    </>
  );
}

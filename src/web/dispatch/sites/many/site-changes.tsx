import type { ComponentChildren } from "preact";
import type { OpeningHours } from "../../../../model/opening-hours.js";
import type { SwitchedOff } from "../../../../model/site-record.js";
import type { SiteChange } from "../../../../operations/sites/change-sites.js";
import { CheckField, LongTextField, TextField } from "../../../design/fields.js";
import type { Bind } from "../../requests/form.js";
import { labelsFrom, numberFrom } from "../../requests/typed.js";
import { HoursField } from "../edit/hours-field.js";
import { OffDates } from "../edit/off-field.js";

export interface ChangeDraft {
  text: string;
  fieldName: string;
  required: boolean;
  switchedOff: SwitchedOff | undefined;
  openingHours: OpeningHours | undefined;
}

export const EMPTY_CHANGE: ChangeDraft = {
  text: "",
  fieldName: "",
  required: true,
  switchedOff: true,
  openingHours: undefined,
};

type Change = Omit<SiteChange, "siteIds">;
type Shared = NonNullable<Change["set"]>;

interface Kind {
  fields?: (bind: Bind<ChangeDraft>) => ComponentChildren;
  change: (draft: ChangeDraft) => Change;
}

const REMOVES = "Leave it empty to remove it.";

function setting<Field extends keyof Shared>(field: Field, value: Shared[Field]): Change {
  return value === undefined ? { clear: [field] } : { set: { [field]: value } };
}

function numeric(label: string, field: "stopSeconds" | "capacity" | "visitEveryDays", scale = 1): Kind {
  return {
    fields: (bind) => <TextField label={label} field={`set.${field}`} type="number" hint={REMOVES} {...bind("text")} />,
    change: ({ text }) => setting(field, numberFrom(text, scale)),
  };
}

function tagging(how: "addTags" | "removeTags"): Kind {
  return {
    fields: (bind) => <TextField label="Tags" field={how} required placeholder="north, large" {...bind("text")} />,
    change: ({ text }) => ({ [how]: labelsFrom(text) }),
  };
}

/** What can be done to many sites at once, by the words that offer it. */
export const SITE_CHANGES: Record<string, Kind> = {
  "Add tags": tagging("addTags"),
  "Remove tags": tagging("removeTags"),
  "Switch off": {
    fields: (bind) => <OffDates {...bind("switchedOff")} />,
    change: ({ switchedOff }) => setting("switchedOff", switchedOff),
  },
  "Switch on": { change: () => setting("switchedOff", undefined) },
  "Set a field of your own": {
    fields: (bind) => (
      <div class="columns">
        <TextField label="Field" required placeholder="Contract number" {...bind("fieldName")} />
        <TextField label="Value" field="set.fields" hint={REMOVES} {...bind("text")} />
      </div>
    ),
    change: ({ fieldName, text }) => setting("fields", { [fieldName.trim()]: text.trim() }),
  },
  "Set the notes for the driver": {
    fields: (bind) => (
      <LongTextField
        label="Notes for the driver"
        field="set.notes"
        hint="They replace each site's own."
        {...bind("text")}
      />
    ),
    change: ({ text }) => setting("notes", text.trim() || undefined),
  },
  "Set the contact": {
    fields: (bind) => <TextField label="Contact" field="set.contact" hint={REMOVES} {...bind("text")} />,
    change: ({ text }) => setting("contact", text.trim() || undefined),
  },
  "Set whether they must be visited": {
    fields: (bind) => <CheckField label="Must visit" {...bind("required")} />,
    change: ({ required }) => setting("required", required),
  },
  "Set the opening hours": {
    fields: (bind) => <HoursField {...bind("openingHours")} />,
    change: ({ openingHours }) => setting("openingHours", openingHours),
  },
  "Set the skills needed": {
    fields: (bind) => <TextField label="Skills needed" field="set.skills" placeholder="None" {...bind("text")} />,
    change: ({ text }) => setting("skills", labelsFrom(text)),
  },
  "Set the time at the stop": numeric("Minutes at each stop", "stopSeconds", 60),
  "Set how much they can hold": numeric("Holds at most", "capacity"),
  "Set the longest gap between visits": numeric("Days between visits, at most", "visitEveryDays"),
};

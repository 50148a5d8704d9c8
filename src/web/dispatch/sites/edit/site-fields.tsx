import type { VNode } from "preact";
import type { Depot } from "../../../../store/depots/depot.js";
import type { StoredSite } from "../../../../store/sites/site.js";
import { Disclosure } from "../../../design/disclosure.js";
import { CheckField, LongTextField, TextField } from "../../../design/fields.js";
import type { Bind } from "../../requests/form.js";
import { PositionFields, type PositionDraft } from "../../requests/position-fields.js";
import { numberText } from "../../requests/typed.js";
import { measureWords } from "../measures.js";
import { HoursField } from "./hours-field.js";
import { OffField } from "./off-field.js";
import { OwnFields } from "./own-fields.js";
import type { SiteDraft } from "./site-draft.js";
import { TermsFields } from "./terms-fields.js";

interface SiteFieldsProps {
  depot: Depot;
  stored?: StoredSite;
  bind: Bind<SiteDraft>;
  position: { value: PositionDraft; onChange: (position: PositionDraft) => void };
  ownFieldNames: readonly string[];
}

export function SiteFields({ depot, stored, bind, position, ownFieldNames }: SiteFieldsProps): VNode {
  const hasRecord = Boolean(stored?.address ?? stored?.notes ?? stored?.contact ?? stored?.fields);
  return (
    <>
      <div class="columns">
        <TextField label="Name" required={!stored && !bind("id").value.trim()} {...bind("name")} />
        <TextField label="Id" placeholder="Made from the name" readOnly={!!stored} field="site" {...bind("id")} />
      </div>
      <PositionFields {...position} />
      <Disclosure title="Address, notes and contact" open={hasRecord}>
        <TextField label="Address" {...bind("address")} />
        <LongTextField label="Notes for the driver" placeholder="A gate code, where to park" {...bind("notes")} />
        <TextField label="Contact" placeholder="Name and telephone" {...bind("contact")} />
        <OwnFields names={ownFieldNames} {...bind("fields")} />
      </Disclosure>
      <div>
        <div class="columns">
          <TextField
            label={`Usual amount${depot.unit ? ` (${depot.unit})` : ""}`}
            type="number"
            field="estimates.demand"
            {...bind("amountGuess")}
          />
          <TextField
            label="Usual job (minutes)"
            type="number"
            field="estimates.serviceSeconds"
            {...bind("minutesGuess")}
          />
        </div>
        <span class="hint">A first guess. Real visits soon outweigh it. {boundsInWords(depot, stored)}</span>
      </div>
      {(stored?.demand ?? stored?.serviceSeconds) !== undefined && (
        <CheckField
          label="Keep the values that were given by hand"
          hint="They win over the site's history and over a guess."
          {...bind("keepsGiven")}
        />
      )}
      <div class="columns">
        <TextField label="Tags" placeholder="north, large" {...bind("tags")} />
        <TextField label="Skills needed" placeholder="None" {...bind("skills")} />
      </div>
      <TextField
        label="Minutes at this stop"
        type="number"
        placeholder={numberText(depot.stopSeconds, 60)}
        {...bind("stopMinutes")}
      />
      <CheckField label="Must visit" hint="In every plan, whatever the quota says." {...bind("required")} />
      <TermsFields depot={depot} {...bind("terms")} />
      <HoursField {...bind("openingHours")} />
      {stored && <OffField {...bind("switchedOff")} />}
    </>
  );
}

function boundsInWords({ unit }: Depot, stored?: StoredSite): string {
  const bounds = (["demand", "serviceSeconds"] as const).flatMap((measure) => {
    const { min, max } = stored?.estimates?.[measure] ?? {};
    const { exact } = measureWords(measure, unit);
    return [min ? `at least ${exact(min)}` : [], max === undefined ? [] : `at most ${exact(max)}`].flat();
  });
  return bounds.length > 0 ? `It was said to be ${bounds.join(" and ")}. A guess beyond that lifts the limit.` : "";
}

import type { VNode } from "preact";
import type { Depot } from "../../../../store/depots/depot.js";
import type { StoredSite } from "../../../../store/sites/site.js";
import { path } from "../../../client/api.js";
import { CheckField, TextField } from "../../../design/fields.js";
import { Heading } from "../../../design/headings.js";
import { nameOf } from "../../../words/sites.js";
import { ConfirmButton } from "../../requests/confirm-button.js";
import { Form, useDraft } from "../../requests/form.js";
import { freeId } from "../../requests/free-id.js";
import { PositionFields, type PositionDraft } from "../../requests/position-fields.js";
import { numberText } from "../../requests/typed.js";
import { useApi } from "../../shell/session.js";
import { HoursField } from "./hours-field.js";
import { siteDraft, siteFrom } from "./site-draft.js";

interface SiteFormProps {
  depot: Depot;
  /** Left out, a new one is added. */
  site?: StoredSite;
  sites: readonly StoredSite[];
  position: { value: PositionDraft; onChange: (position: PositionDraft) => void };
  /** Told the site that was saved, or nothing if it was deleted. */
  onChange: (siteId?: string) => Promise<void>;
  onCancel: () => void;
}

export function SiteForm({ depot, site, sites, position, onChange, onCancel }: SiteFormProps): VNode {
  const api = useApi();
  const [draft, bind] = useDraft(() => siteDraft(site));
  const routeOf = (id: string): string => path`/depots/${depot.id}/sites/${id}`;

  async function save(): Promise<void> {
    const id = site?.id ?? (draft.id.trim() || freeId(draft.name, sites));
    if (!site && sites.some((other) => other.id === id)) throw new Error(`Another site has the id "${id}" already.`);
    await api.put(routeOf(id), siteFrom(draft, position.value, site));
    await onChange(id);
  }

  return (
    <>
      <Heading title={site ? `Edit ${nameOf(site)}` : "Add a site"} />
      <Form action="Save site" onSubmit={save} onCancel={onCancel}>
        <div class="columns">
          <TextField label="Name" required={!site && !draft.id} {...bind("name")} />
          <TextField label="Id" placeholder="Made from the name" readOnly={!!site} {...bind("id")} />
        </div>
        <PositionFields {...position} />
        <div>
          <div class="columns">
            <TextField
              label={`Usual amount${depot.unit ? ` (${depot.unit})` : ""}`}
              type="number"
              {...bind("amountGuess")}
            />
            <TextField label="Usual job (minutes)" type="number" {...bind("minutesGuess")} />
          </div>
          <span class="hint">A first guess. Real visits soon outweigh it.</span>
        </div>
        {(site?.demand ?? site?.serviceSeconds) !== undefined && (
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
        <HoursField {...bind("openingHours")} />
      </Form>
      {site && (
        <section>
          <ConfirmButton
            action="Delete site"
            question={`Delete ${nameOf(site)}?`}
            consequence="Its history is deleted with it, for good."
            onConfirm={() => api.delete(routeOf(site.id)).then(() => onChange())}
          />
        </section>
      )}
    </>
  );
}

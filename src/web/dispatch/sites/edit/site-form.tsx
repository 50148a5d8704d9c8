import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { ownFieldNames } from "../../../../model/site-record.js";
import type { DeletedSite } from "../../../../store/deleted-sites/deleted-site.js";
import type { Depot } from "../../../../store/depots/depot.js";
import type { SiteInput, StoredSite } from "../../../../store/sites/site.js";
import { path } from "../../../client/api.js";
import { Heading } from "../../../design/headings.js";
import { nameOf } from "../../../words/sites.js";
import { ConfirmButton } from "../../requests/confirm-button.js";
import { createRecord, underFreeId } from "../../requests/create-record.js";
import { Form, useDraft } from "../../requests/form.js";
import { positionDraft, type PositionDraft } from "../../requests/position-fields.js";
import { RecordGone, useSharedRecord } from "../../requests/use-shared-record.js";
import { useApi } from "../../shell/session.js";
import { DeletedNotice } from "../deleted/deleted-notice.js";
import { siteDraft, siteFrom } from "./site-draft.js";
import { SiteFields } from "./site-fields.js";

interface SiteFormProps {
  depot: Depot;
  /** Left out, a new one is added. */
  site?: StoredSite;
  sites: readonly StoredSite[];
  position: { value: PositionDraft; onChange: (position: PositionDraft) => void };
  onSave: (siteId: string) => Promise<void>;
  onDelete: (siteId: string) => Promise<void>;
  onCancel: () => void;
}

export function SiteForm({ depot, sites, position, onSave, onDelete, onCancel, ...props }: SiteFormProps): VNode {
  const api = useApi();
  const [site] = useState(props.site);
  const [draft, bind] = useDraft(() => siteDraft(site));
  const [isGone, setGone] = useState(false);
  const saveChanges = useSharedRecord<SiteInput>({ noun: "site", opened: site, query: { fresh: false } });
  const routeOf = (id: string): string => path`/depots/${depot.id}/sites/${id}`;

  async function add(): Promise<string> {
    const create = (id: string): Promise<boolean> => createRecord(api, routeOf(id), siteFrom(draft, position.value));
    const id = draft.id.trim();
    if (id) {
      if (sites.every((other) => other.id !== id) && (await create(id))) return id;
      throw new Error(`Another site has the id "${id}" already.`);
    }
    // A deleted site needs its id when it is restored.
    const deleted = await api.list<DeletedSite>(path`/depots/${depot.id}/deleted-sites`);
    return underFreeId(draft.name, [...sites, ...deleted.map((each) => each.site)], create);
  }
  async function change(stored: StoredSite): Promise<string> {
    const start = siteFrom(siteDraft(stored), positionDraft(stored), stored);
    await saveChanges(routeOf(stored.id), { start, mine: siteFrom(draft, position.value, stored) }).catch((error) => {
      setGone(error instanceof RecordGone);
      throw error;
    });
    return stored.id;
  }

  return (
    <>
      <Heading title={site ? `Edit ${nameOf(site)}` : "Add a site"} />
      <Form action="Save site" onSubmit={() => (site ? change(site) : add()).then(onSave)} onCancel={onCancel}>
        <SiteFields depot={depot} stored={site} bind={bind} position={position} ownFieldNames={ownFieldNames(sites)} />
        {site && isGone && <DeletedNotice depot={depot} siteId={site.id} onRestore={() => change(site).then(onSave)} />}
      </Form>
      {site && (
        <section>
          <ConfirmButton
            action="Delete site"
            question={`Delete ${nameOf(site)}?`}
            consequence="Its history goes with it, out of the figures too. Both can be restored. To keep its history in view, switch it off instead."
            onConfirm={() => onDelete(site.id)}
          />
        </section>
      )}
    </>
  );
}

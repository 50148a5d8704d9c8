import type { VNode } from "preact";
import type { ShownRun } from "../../../../operations/runs/shown-run.js";
import { path } from "../../../client/api.js";
import { Dialog } from "../../../design/dialog.js";
import { CheckField } from "../../../design/fields.js";
import { Failure } from "../../requests/failure.js";
import { Form, useDraft } from "../../requests/form.js";
import { useLoad } from "../../requests/use-load.js";
import { useApi } from "../../shell/session.js";
import { SitePicker, type PickedSite } from "./site-picker.js";

/** The call that asks for a replan often asks for a new site too, which a colleague may be typing in just now. */
const SITES_EVERY_SECONDS = 5;
/** A long list is asked for less often. */
const SITES_PER_SECOND = 200;

interface ReplanDialogProps {
  run: ShownRun;
  /** The sites that are still ahead of the crews. */
  ahead: readonly PickedSite[];
  onChange: () => Promise<void>;
  onClose: () => void;
}

export function ReplanDialog({ run, ahead, onChange, onClose }: ReplanDialogProps): VNode {
  const api = useApi();
  const sites = useLoad(
    () => api.get<{ items: PickedSite[] }>(path`/runs/${run.id}/sites`),
    [],
    ({ items }) => Math.max(SITES_EVERY_SECONDS, items.length / SITES_PER_SECOND),
  );
  const [draft, bind] = useDraft(() => ({ added: [] as PickedSite[], closed: [] as PickedSite[], mustVisit: true }));
  async function replan(): Promise<void> {
    const [siteIds, closeSiteIds] = [draft.added, draft.closed].map((picked) => picked.map(({ id }) => id));
    const change = { [draft.mustVisit ? "visitSiteIds" : "addSiteIds"]: siteIds, closeSiteIds };
    await api.post(path`/runs/${run.id}/replan`, change);
    await onChange();
    onClose();
  }
  return (
    <Dialog title="Replan the rest of the day" onClose={onClose}>
      <Form action="Replan now" onSubmit={replan} onCancel={onClose}>
        <p>Each crew gets a new route from where it stands, for what is left of the quota.</p>
        <SitePicker label="Stops to leave out" among={ahead} {...bind("closed")} />
        <SitePicker label="New or changed sites to take in" among={sites.value?.items} {...bind("added")} />
        {draft.added.length > 0 && (
          <CheckField label="Visit them even if the quota is met without them" {...bind("mustVisit")} />
        )}
        <Failure error={sites.error} />
      </Form>
    </Dialog>
  );
}

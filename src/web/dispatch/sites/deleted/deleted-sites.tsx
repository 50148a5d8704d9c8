import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { DeletedSite } from "../../../../store/deleted-sites/deleted-site.js";
import type { Depot } from "../../../../store/depots/depot.js";
import type { StoredSite } from "../../../../store/sites/site.js";
import { path } from "../../../client/api.js";
import { Button } from "../../../design/button.js";
import { Dialog } from "../../../design/dialog.js";
import { Paged } from "../../../design/paged.js";
import { counted } from "../../../words/amounts.js";
import { nameOf } from "../../../words/sites.js";
import { momentInWords } from "../../../words/times.js";
import { useLoad } from "../../requests/use-load.js";
import { useApi } from "../../shell/session.js";
import { RestoreButton } from "./restore-button.js";

interface DeletedSitesProps {
  depot: Depot;
  sites: readonly StoredSite[];
  onRestore: () => Promise<unknown>;
}

/** The way to the deleted sites. It is out of sight while there are none. */
export function DeletedSites({ depot, sites, onRestore }: DeletedSitesProps): VNode | null {
  const api = useApi();
  const [isOpen, setOpen] = useState(false);
  const { value: deleted = [] } = useLoad(
    () => api.list<DeletedSite>(path`/depots/${depot.id}/deleted-sites`),
    [sites],
  );
  if (deleted.length === 0) return null;
  const inUse = new Set(sites.map(({ id }) => id));
  const latest = deleted.filter(({ site, deletedAt }) => deletedAt === deleted[0].deletedAt && !inUse.has(site.id));
  const restored = (): Promise<unknown> => onRestore().then(() => setOpen(false));

  const entry = ({ id, site, observations, deletedAt, deletedBy }: DeletedSite): VNode => (
    <div key={id} class="row apart unbroken">
      <div>
        {nameOf(site)}
        <span class="hint">
          {counted(observations, "past visit")}. Deleted on {momentInWords(deletedAt, depot.timeZone)}, by {deletedBy}.
          {inUse.has(site.id) && " A newer site has its id, and can take its history."}
        </span>
      </div>
      <RestoreButton depot={depot} ids={[id]} merge={inUse.has(site.id)} onRestore={restored}>
        {inUse.has(site.id) ? "Add its history" : "Restore"}
      </RestoreButton>
    </div>
  );
  return (
    <>
      <Button tone="quiet" onClick={() => setOpen(true)}>
        {counted(deleted.length, "deleted site")}
      </Button>
      {isOpen && (
        <Dialog title="Deleted sites" onClose={() => setOpen(false)}>
          <Paged items={deleted} noun="deleted sites" size={8}>
            {(shown) => shown.map(entry)}
          </Paged>
          {latest.length > 1 && (
            <div class="row">
              <RestoreButton depot={depot} ids={latest.map(({ id }) => id)} onRestore={restored}>
                {`Restore the ${latest.length} that were last deleted together`}
              </RestoreButton>
            </div>
          )}
        </Dialog>
      )}
    </>
  );
}

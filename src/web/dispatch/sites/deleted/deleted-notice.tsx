import type { VNode } from "preact";
import type { DeletedSite } from "../../../../store/deleted-sites/deleted-site.js";
import type { Depot } from "../../../../store/depots/depot.js";
import { path } from "../../../client/api.js";
import { Notice } from "../../../design/notice.js";
import { nameOf } from "../../../words/sites.js";
import { momentInWords } from "../../../words/times.js";
import { Loaded } from "../../requests/loaded.js";
import { useLoad } from "../../requests/use-load.js";
import { useApi } from "../../shell/session.js";
import { RestoreButton } from "./restore-button.js";

/** Says what became of a site that the depot does not have. */
export function DeletedNotice(props: { depot: Depot; siteId: string; onRestore: () => Promise<unknown> }): VNode {
  const { depot, siteId, onRestore } = props;
  const api = useApi();
  const load = useLoad(() => api.list<DeletedSite>(path`/depots/${depot.id}/deleted-sites`, { siteId }, 1), [siteId]);
  return (
    <Loaded from={load}>
      {([deleted]) =>
        deleted ? (
          <div class="stack tight">
            <Notice tone="warn">
              {nameOf(deleted.site)} was deleted on {momentInWords(deleted.deletedAt, depot.timeZone)}, by{" "}
              {deleted.deletedBy}.
            </Notice>
            <div class="row">
              <RestoreButton depot={depot} ids={[deleted.id]} onRestore={onRestore}>
                Restore it
              </RestoreButton>
            </div>
          </div>
        ) : (
          <Notice tone="warn">This depot has no site “{siteId}”. It may have been deleted for good.</Notice>
        )
      }
    </Loaded>
  );
}

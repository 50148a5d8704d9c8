import { Download, ListChecks, MapPin, Plus, Upload } from "lucide";
import type { VNode } from "preact";
import type { ShownSite } from "../../../operations/sites/shown-site.js";
import type { Depot } from "../../../store/depots/depot.js";
import { path } from "../../client/api.js";
import { download } from "../../client/documents.js";
import { Button, LinkButton } from "../../design/button.js";
import { TextField } from "../../design/fields.js";
import { Empty, Heading } from "../../design/headings.js";
import { Notice } from "../../design/notice.js";
import { counted } from "../../words/amounts.js";
import { WaitingNotice } from "../positions/waiting-notice.js";
import { Failure } from "../requests/failure.js";
import { useAction } from "../requests/use-action.js";
import { Editing } from "../shell/editing.js";
import { hrefTo } from "../shell/route.js";
import { useApi } from "../shell/session.js";
import { DeletedSites } from "./deleted/deleted-sites.js";
import { RestoreButton } from "./deleted/restore-button.js";
import { SelectionBar } from "./many/selection-bar.js";
import type { Selection } from "./many/use-selection.js";
import { SiteList } from "./site-list.js";
import type { SiteView } from "./use-site-view.js";

interface SitesOverviewProps {
  depot: Depot;
  sites: readonly ShownSite[];
  view: SiteView;
  selection?: Selection;
  /** The ids of the deletions that were last made here. */
  justDeleted?: readonly string[];
  onSelect: () => void;
  onAdd: () => void;
  onChange: () => Promise<void>;
  onDelete: (siteIds: string[]) => Promise<void>;
}

export function SitesOverview(props: SitesOverviewProps): VNode {
  const { depot, sites, view, selection, justDeleted, onSelect, onAdd, onChange, onDelete } = props;
  const api = useApi();
  const exporting = useAction();
  const exportSites = (): Promise<void> => download(api, path`/depots/${depot.id}/exports/sites`, { format: "xlsx" });
  const isEmpty = sites.length === 0;
  const waysIn = (
    <Editing>
      <LinkButton tone={isEmpty ? "primary" : "plain"} icon={Upload} href={hrefTo(depot.id, "import")}>
        {isEmpty ? "Import sites" : "Import"}
      </LinkButton>
      <Button icon={Plus} onClick={onAdd}>
        Add a site
      </Button>
    </Editing>
  );
  return (
    <>
      <Heading title="Sites" detail={!isEmpty && counted(sites.length, "site")}>
        {!isEmpty && !selection && waysIn}
      </Heading>
      <WaitingNotice depotId={depot.id} onPlaced={onChange} />
      {justDeleted && (
        <div class="row apart">
          <span role="status">Deleted {counted(justDeleted.length, "site")}.</span>
          <RestoreButton depot={depot} ids={justDeleted} onRestore={onChange}>
            Undo
          </RestoreButton>
        </div>
      )}
      {isEmpty ? (
        <Empty
          icon={MapPin}
          title="No sites yet"
          advice="Bring in the places that your crews may visit. Any spreadsheet with their positions will do."
        >
          {waysIn}
        </Empty>
      ) : (
        <>
          {view.known.length === 0 && (
            <Notice tone="busy">
              Nothing is known yet of what these sites hold.{" "}
              <a href={hrefTo(depot.id, "import", "history")}>Import past visits</a>, or give a site a first guess.
            </Notice>
          )}
          <div class="site-search">
            <TextField label="Find a site" type="search" placeholder="Name, address, tag or note" {...view.search} />
            {!selection && (
              <Editing>
                <Button icon={ListChecks} onClick={onSelect}>
                  Select
                </Button>
              </Editing>
            )}
          </div>
          {selection && (
            <SelectionBar
              depot={depot}
              found={view.found}
              selection={selection}
              onChange={onChange}
              onDelete={onDelete}
            />
          )}
          <SiteList depot={depot} view={view} selection={selection} />
        </>
      )}
      <div class="row">
        {!isEmpty && (
          <Button tone="quiet" icon={Download} disabled={exporting.busy} onClick={() => exporting.run(exportSites)}>
            Export all
          </Button>
        )}
        <DeletedSites depot={depot} sites={sites} onRestore={onChange} />
      </div>
      <Failure error={exporting.error} />
    </>
  );
}

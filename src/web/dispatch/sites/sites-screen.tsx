import type { VNode } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { ShownSite } from "../../../operations/sites/shown-site.js";
import type { Depot } from "../../../store/depots/depot.js";
import { path } from "../../client/api.js";
import { Heading } from "../../design/headings.js";
import { MapView } from "../../map/map-view.js";
import { Loaded } from "../requests/loaded.js";
import { positionDraft, positionFrom, type PositionDraft } from "../requests/position-fields.js";
import { useLoad } from "../requests/use-load.js";
import { goTo, hrefTo } from "../shell/route.js";
import { useApi } from "../shell/session.js";
import { DeletedNotice } from "./deleted/deleted-notice.js";
import { SiteForm } from "./edit/site-form.js";
import { useSelection } from "./many/use-selection.js";
import { SiteDetails } from "./site-details.js";
import { SitesLegend } from "./sites-legend.js";
import { SitesOverview } from "./sites-overview.js";
import { sitesScene } from "./sites-scene.js";
import { useOpenSite } from "./use-open-site.js";
import { useSiteView } from "./use-site-view.js";

interface SitesScreenProps {
  depot: Depot;
  siteId?: string;
}

export function SitesScreen(props: SitesScreenProps): VNode {
  const api = useApi();
  const load = useLoad(() => api.list<ShownSite>(path`/depots/${props.depot.id}/sites`, { fresh: false }), []);
  return <Loaded from={load}>{(sites) => <Sites {...props} sites={sites} reload={load.reload} />}</Loaded>;
}

/** The map, beside the list, one site, or the form for one. */
function Sites(props: SitesScreenProps & { sites: ShownSite[]; reload: () => Promise<void> }): VNode {
  const { depot, siteId, sites, reload } = props;
  const api = useApi();
  const view = useSiteView(sites);
  const [begun, beginSelection] = useSelection();
  const selection = siteId === undefined ? begun : undefined;
  const [justDeleted, setJustDeleted] = useState<string[]>();
  // Set while a site is being edited. It lives here, since both the form and the map change it.
  const [position, setPosition] = useState<PositionDraft>();
  useEffect(() => setPosition(undefined), [siteId]);

  const { found, measure } = view;
  const scene = useMemo(
    () => sitesScene(depot, found, measure, selection?.ids),
    [depot, found, measure, selection?.ids],
  );
  const site = useOpenSite(depot, sites, siteId);

  async function show(id?: string): Promise<void> {
    await reload();
    setPosition(undefined);
    goTo(hrefTo(depot.id, "sites", id));
  }
  async function remove(siteIds: string[]): Promise<void> {
    const { ids } = await api.post<{ ids: string[] }>(path`/depots/${depot.id}/deleted-sites`, { siteIds });
    goTo(hrefTo(depot.id, "sites"));
    await reload();
    selection?.end();
    setJustDeleted(ids);
  }

  return (
    <div class="split">
      <div class="panel stack" key={siteId}>
        {position ? (
          <SiteForm
            depot={depot}
            site={site ?? undefined}
            sites={sites}
            position={{ value: position, onChange: setPosition }}
            onSave={show}
            onDelete={(id) => remove([id])}
            onCancel={() => {
              setPosition(undefined);
              void reload();
            }}
          />
        ) : site ? (
          <SiteDetails depot={depot} site={site} onEdit={() => setPosition(positionDraft(site))} onChange={reload} />
        ) : siteId !== undefined ? (
          <>
            <Heading title={`Site ${siteId}`} back={{ href: hrefTo(depot.id, "sites"), to: "Sites" }} />
            {site === null && <DeletedNotice depot={depot} siteId={siteId} onRestore={reload} />}
          </>
        ) : (
          <SitesOverview
            depot={depot}
            sites={sites}
            view={view}
            selection={selection}
            onSelect={beginSelection}
            onAdd={() => setPosition(positionDraft())}
            onChange={() => reload().then(() => setJustDeleted(undefined))}
            onDelete={remove}
            justDeleted={justDeleted}
          />
        )}
      </div>
      <MapView
        label="Map of the sites"
        scene={scene}
        pin={position ? positionFrom(position) : (site ?? undefined)}
        onSelect={selection?.toggle ?? ((id) => goTo(hrefTo(depot.id, "sites", id)))}
        onSelectMany={selection?.add}
        onPick={position && ((picked) => setPosition(positionDraft(picked)))}
      >
        {selection ? "Click on sites, or drag a box around them" : view.known.length > 0 && <SitesLegend view={view} />}
      </MapView>
    </div>
  );
}

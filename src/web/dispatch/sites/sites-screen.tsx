import type { VNode } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { Measure } from "../../../model/observation.js";
import type { ShownSite } from "../../../operations/sites/shown-site.js";
import type { Depot } from "../../../store/depots/depot.js";
import { path } from "../../client/api.js";
import { Button } from "../../design/button.js";
import { BRAND } from "../../design/palette.js";
import { Swatch } from "../../design/swatch.js";
import { MapView } from "../../map/map-view.js";
import { Loaded } from "../requests/loaded.js";
import { positionDraft, positionFrom, type PositionDraft } from "../requests/position-fields.js";
import { useLoad } from "../requests/use-load.js";
import { goTo, hrefTo } from "../shell/route.js";
import { useApi } from "../shell/session.js";
import { SiteForm } from "./edit/site-form.js";
import { searchIn } from "./search.js";
import { SiteDetails } from "./site-details.js";
import { SitesOverview } from "./sites-overview.js";
import { sitesScene } from "./sites-scene.js";

interface SitesScreenProps {
  depot: Depot;
  siteId?: string;
}

export function SitesScreen(props: SitesScreenProps): VNode {
  const api = useApi();
  const load = useLoad(() => api.list<ShownSite>(path`/depots/${props.depot.id}/sites`), []);
  return <Loaded from={load}>{(sites) => <Sites {...props} sites={sites} reload={load.reload} />}</Loaded>;
}

/** The map, beside the list, one site, or the form for one. */
function Sites(props: SitesScreenProps & { sites: ShownSite[]; reload: () => Promise<void> }): VNode {
  const { depot, siteId, sites, reload } = props;
  const [typed, setTyped] = useState("");
  const [chosenMeasure, setMeasure] = useState<Measure>();
  // Set while a site is being edited. It lives here, since both the form and the map change it.
  const [position, setPosition] = useState<PositionDraft>();
  useEffect(() => setPosition(undefined), [siteId]);

  const known = (["demand", "serviceSeconds"] as const).filter((each) =>
    sites.some(({ expected }) => expected[each] !== undefined),
  );
  const measure = chosenMeasure ?? known.at(0) ?? "demand";
  const search = useMemo(
    () => searchIn(sites.toSorted((a, b) => (b.expected[measure] ?? -1) - (a.expected[measure] ?? -1))),
    [sites, measure],
  );
  const found = useMemo(() => search(typed), [search, typed]);
  const scene = useMemo(() => sitesScene(depot, found, measure), [depot, found, measure]);
  const site = sites.find(({ id }) => id === siteId);

  async function show(id?: string): Promise<void> {
    await reload();
    setPosition(undefined);
    goTo(hrefTo(depot.id, "sites", id));
  }

  return (
    <div class="split">
      <div class="panel stack" key={siteId}>
        {position ? (
          <SiteForm
            depot={depot}
            site={site}
            sites={sites}
            position={{ value: position, onChange: setPosition }}
            onChange={show}
            onCancel={() => setPosition(undefined)}
          />
        ) : site ? (
          <SiteDetails depot={depot} site={site} onEdit={() => setPosition(positionDraft(site))} onChange={show} />
        ) : (
          <SitesOverview
            depot={depot}
            sites={sites}
            found={found}
            measure={measure}
            search={{ value: typed, onChange: setTyped }}
            onAdd={() => setPosition(positionDraft())}
          />
        )}
      </div>
      <MapView
        label="Map of the sites"
        scene={scene}
        pin={position ? positionFrom(position) : site}
        onSelect={(id) => goTo(hrefTo(depot.id, "sites", id))}
        onPick={position && ((picked) => setPosition(positionDraft(picked)))}
      >
        {known.length > 0 && (
          <>
            <span>
              <Swatch colour={BRAND} opacity={0.55} />
              {measure === "demand" ? "Larger sites tend to hold more" : "Larger sites tend to take longer"}
            </span>
            {known.length > 1 && (
              <Button tone="quiet" onClick={() => setMeasure(known.find((other) => other !== measure))}>
                {measure === "demand" ? "Show job times" : "Show amounts"}
              </Button>
            )}
          </>
        )}
      </MapView>
    </div>
  );
}

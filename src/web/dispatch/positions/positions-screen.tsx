import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { WaitingList as List } from "../../../operations/addresses/list-waiting-sites.js";
import type { WaitingSite } from "../../../store/addresses/waiting-site.js";
import type { Depot } from "../../../store/depots/depot.js";
import type { StoredSite } from "../../../store/sites/site.js";
import { path } from "../../client/api.js";
import { ACCENT, MUTED } from "../../design/palette.js";
import { MapView } from "../../map/map-view.js";
import type { Dot, Scene } from "../../map/scene.js";
import { nameOf } from "../../words/sites.js";
import { Loaded } from "../requests/loaded.js";
import { positionDraft, positionFrom, type PositionDraft } from "../requests/position-fields.js";
import { useLoad } from "../requests/use-load.js";
import { goTo, hrefTo } from "../shell/route.js";
import { useApi } from "../shell/session.js";
import { PinForm } from "./pin-form.js";
import { useWaitingSites } from "./use-waiting-sites.js";
import { WaitingList } from "./waiting-list.js";

/** More than anyone pins at one sitting. The rest follow as these go. */
const MOST_LISTED = 1_000;

interface PositionsScreenProps {
  depot: Depot;
  siteId?: string;
}

export function PositionsScreen(props: PositionsScreenProps): VNode {
  const load = useWaitingSites(props.depot.id, MOST_LISTED);
  return <Loaded from={load}>{(list) => <Positions {...props} list={list} reload={load.reload} />}</Loaded>;
}

/** The map, beside the sites that wait for a position, or the form for one of them. */
function Positions({
  depot,
  siteId,
  list,
  reload,
}: PositionsScreenProps & { list: List; reload: () => Promise<void> }): VNode {
  const api = useApi();
  const placed = useLoad(() => api.list<StoredSite>(path`/depots/${depot.id}/sites`, { fresh: false }), []);
  // A position belongs to the site for which it was picked, and never passes on to the next.
  const [draft, setDraft] = useState<{ siteId?: string; position: PositionDraft }>({ position: positionDraft() });
  const position = draft.siteId === siteId ? draft.position : positionDraft();
  const setPosition = (position: PositionDraft): void => setDraft({ siteId, position });
  const waiting = list.items.find(({ id }) => id === siteId);
  const scene = useMemo(() => sceneOf(depot, placed.value ?? [], waiting), [depot, placed.value, waiting]);

  async function goOn(): Promise<void> {
    const next = list.items[list.items.findIndex(({ id }) => id === siteId) + 1] as WaitingSite | undefined;
    await reload();
    goTo(hrefTo(depot.id, "positions", next?.id));
    void placed.reload();
  }

  return (
    <div class="split">
      <div class="panel stack" key={waiting?.id}>
        {waiting ? (
          <PinForm
            depot={depot}
            waiting={waiting}
            list={list}
            position={{ value: position, onChange: setPosition }}
            onChange={reload}
            onDone={goOn}
          />
        ) : (
          <WaitingList depotId={depot.id} list={list} onChange={reload} />
        )}
      </div>
      <MapView
        label="Map for placing sites"
        scene={scene}
        frameKey={JSON.stringify([placed.value === undefined, waiting?.matches ?? []])}
        pin={waiting && positionFrom(position)}
        onPick={waiting && ((picked) => setPosition(positionDraft(picked)))}
      />
    </div>
  );
}

/** The sites that have a position are there to find one's way by. */
function sceneOf(depot: Depot, placed: readonly StoredSite[], waiting?: WaitingSite): Scene {
  const sites = placed.map((site): Dot => ({
    id: site.id,
    lat: site.lat,
    lon: site.lon,
    title: nameOf(site),
    radius: 4,
    colour: MUTED,
    opacity: 0.8,
  }));
  const matches = (waiting?.matches ?? []).map(({ lat, lon, label }, index): Dot => {
    const number = `${index + 1}`;
    return { id: `match ${number}`, lat, lon, title: label, label: number, radius: 11, colour: ACCENT, opacity: 1 };
  });
  return { depot, dots: [...sites, ...matches], lines: [], frame: [depot, ...(matches.length > 0 ? matches : sites)] };
}

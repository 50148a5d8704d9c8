import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Key } from "../../../operations/access/key.js";
import type { DepotClock } from "../../../operations/depots/read-clock.js";
import type { Depot } from "../../../store/depots/depot.js";
import { path, type Api } from "../../client/api.js";
import { adoptOffsets } from "../../words/times.js";
import { Loaded } from "../requests/loaded.js";
import { useLoad } from "../requests/use-load.js";
import { MayEditContext } from "./editing.js";
import type { Route } from "./route.js";
import { Screen } from "./screen.js";
import { lastDepotId, rememberDepot, useApi } from "./session.js";
import { Sidebar } from "./sidebar.js";

/** The sidebar, and the screen that the address names. */
export function Workspace({ route, onSignOut }: { route: Route; onSignOut: () => void }): VNode {
  const api = useApi();
  const load = useLoad(() => Promise.all([api.get<Key>("/keys/current"), loadDepots(api)]), [api]);
  const [key, depots = []] = load.value ?? [];
  const isAdmin = key?.role === "admin";
  const named = depots.find(({ id }) => id === route.depotId);
  const depot = named ?? depots.find(({ id }) => id === lastDepotId()) ?? depots.at(0);
  useEffect(() => named && rememberDepot(named.id), [named]);

  // A new screen is read from its top, by the eye and by the keyboard.
  const main = useRef<HTMLElement>(null);
  useEffect(() => {
    main.current?.focus({ preventScroll: true });
    document.querySelector("nav [aria-current]")?.scrollIntoView({ block: "nearest", inline: "nearest" });
    scrollTo(0, 0);
  }, [route.depotId, route.screen, route.itemId]);

  return (
    <MayEditContext.Provider value={key?.role !== "viewer"}>
      <div class="frame">
        <Sidebar depots={depots} depot={depot} screen={route.screen} isAdmin={isAdmin} onSignOut={onSignOut} />
        <main ref={main} tabIndex={-1}>
          <Loaded from={load}>
            {() => (
              <Screen
                key={depot?.id}
                route={route}
                depots={depots}
                depot={depot}
                isAdmin={isAdmin}
                reload={load.reload}
              />
            )}
          </Loaded>
        </main>
      </div>
    </MayEditContext.Provider>
  );
}

async function loadDepots(api: Api): Promise<Depot[]> {
  const depots = await api.list<Depot>("/depots");
  const onePerZone = new Map(depots.map(({ timeZone, id }) => [timeZone, id]));
  const clocks = [...onePerZone.values()].map((id) => api.get<DepotClock>(path`/depots/${id}/clock`));
  for (const { timeZone, utcOffsets } of await Promise.all(clocks)) adoptOffsets(timeZone, utcOffsets);
  return depots;
}

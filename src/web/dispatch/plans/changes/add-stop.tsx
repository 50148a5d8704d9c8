import { Plus } from "lucide";
import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Site } from "../../../../model/site.js";
import type { Depot } from "../../../../store/depots/depot.js";
import type { StoredSite } from "../../../../store/sites/site.js";
import { path } from "../../../client/api.js";
import { Button } from "../../../design/button.js";
import { TextField } from "../../../design/fields.js";
import { searchIn } from "../../../words/search.js";
import { nameOf } from "../../../words/sites.js";
import { Failure } from "../../requests/failure.js";
import { useLoad } from "../../requests/use-load.js";
import { useApi } from "../../shell/session.js";
import type { ReadyShownPlan } from "../use-open-plan.js";

const MATCHES_SHOWN = 5;

interface AddStopProps {
  depot: Depot;
  plan: ReadyShownPlan;
  selected?: Site;
  onAdd: (siteId: string) => void;
}

/** Finds a site that is on no tour. Before anything is typed, it offers the one picked on the map, and those dropped. */
export function AddStop({ depot, plan, selected, onAdd }: AddStopProps): VNode {
  const api = useApi();
  const [typed, setTyped] = useState("");
  const isSearching = typed.trim() !== "";
  // Each search loads them anew, so that a site made meanwhile is found.
  const sites = useLoad(
    async () => (isSearching ? api.list<StoredSite>(path`/depots/${depot.id}/sites`, { fresh: false }) : []),
    [isSearching],
  );
  const search = useMemo(() => searchIn(sites.value ?? []), [sites.value]);
  const onTours = new Set(plan.tours.flatMap(({ stops }) => stops.map(({ siteId }) => siteId)));
  const found = isSearching ? search(typed) : [...(selected ? [selected] : []), ...(plan.byHand?.dropped ?? [])];
  const offered = found.filter(({ id }) => !onTours.has(id));

  function add(siteId: string): void {
    setTyped("");
    onAdd(siteId);
  }
  return (
    <div class="stack tight">
      <TextField
        label="Add a site"
        type="search"
        placeholder="Type a name, or click on the map"
        value={typed}
        onChange={setTyped}
      />
      <Failure error={sites.error} />
      {isSearching && sites.value && offered.length === 0 && (
        <p class="soft">
          {found.length > 0 ? "It is on the plan already. Pin it to have it visited for sure." : "No site matches."}
        </p>
      )}
      {offered.length > 0 && (
        <div class="row">
          {offered.slice(0, MATCHES_SHOWN).map((site) => (
            <Button key={site.id} tone="quiet" icon={Plus} label={`Add ${nameOf(site)}`} onClick={() => add(site.id)}>
              {nameOf(site)}
            </Button>
          ))}
        </div>
      )}
    </div>
  );
}

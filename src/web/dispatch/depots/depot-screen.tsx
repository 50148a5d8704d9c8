import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Depot } from "../../../store/depots/depot.js";
import { path } from "../../client/api.js";
import { Heading } from "../../design/headings.js";
import { Notice } from "../../design/notice.js";
import { MapView } from "../../map/map-view.js";
import type { Scene } from "../../map/scene.js";
import { nameOf } from "../../words/sites.js";
import { ConfirmButton } from "../requests/confirm-button.js";
import { Form, useDraft } from "../requests/form.js";
import { freeId } from "../requests/free-id.js";
import { positionDraft, positionFrom } from "../requests/position-fields.js";
import { goTo, hrefTo } from "../shell/route.js";
import { useApi } from "../shell/session.js";
import { depotDraft, depotFrom, type DepotDraft } from "./depot-draft.js";
import { DepotFields } from "./depot-fields.js";

interface DepotScreenProps {
  depots: readonly Depot[];
  /** Left out, a new one is set up. */
  depot?: Depot;
  mayDelete?: boolean;
  onChange: () => Promise<void>;
}

export function DepotScreen({ depots, depot, mayDelete, onChange }: DepotScreenProps): VNode {
  const api = useApi();
  const [draft, bind] = useDraft(() => depotDraft(depot));
  const [saved, setSaved] = useState<DepotDraft>();
  const scene = useMemo((): Scene => ({ depot, dots: [], lines: [], frame: depot ? [depot] : [] }), [depot]);

  async function save(): Promise<void> {
    const id = depot?.id ?? freeId(draft.name, await api.list<Depot>("/depots"));
    await api.put(path`/depots/${id}`, depotFrom(draft, depot));
    await onChange();
    if (depot) setSaved(draft);
    else goTo(hrefTo(id, "sites"));
  }
  async function remove(id: string): Promise<void> {
    await api.delete(path`/depots/${id}`);
    await onChange();
    goTo("#/");
  }

  return (
    <div class="split">
      <div class="panel stack">
        <Heading
          title={depot ? "Depot" : depots.length > 0 ? "New depot" : "Set up your depot"}
          detail="Where your crews start, and how they work."
        />
        <Form action={depot ? "Save" : "Create depot"} onSubmit={save}>
          <DepotFields bind={bind} stored={depot} />
          {saved === draft && <Notice tone="good">Saved. New plans will use these settings.</Notice>}
        </Form>
        {depot && mayDelete && (
          <section>
            <ConfirmButton
              action="Delete depot"
              question={`Delete ${nameOf(depot)}?`}
              consequence="Its sites, history, plans and runs are deleted with it, for good."
              onConfirm={() => remove(depot.id)}
            />
          </section>
        )}
      </div>
      <MapView
        label="Map of the depot"
        scene={scene}
        pin={positionFrom(draft.position)}
        onPick={(position) => bind("position").onChange(positionDraft(position))}
      />
    </div>
  );
}

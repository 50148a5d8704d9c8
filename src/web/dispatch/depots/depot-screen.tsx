import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Depot, DepotInput } from "../../../store/depots/depot.js";
import { path } from "../../client/api.js";
import { Heading } from "../../design/headings.js";
import { Notice } from "../../design/notice.js";
import { MapView } from "../../map/map-view.js";
import type { Scene } from "../../map/scene.js";
import { nameOf } from "../../words/sites.js";
import { ConfirmButton } from "../requests/confirm-button.js";
import { createRecord, underFreeId } from "../requests/create-record.js";
import { Form, useDraft } from "../requests/form.js";
import { Loaded } from "../requests/loaded.js";
import { positionDraft, positionFrom } from "../requests/position-fields.js";
import { useLoad } from "../requests/use-load.js";
import { useSharedRecord } from "../requests/use-shared-record.js";
import { goTo, hrefTo } from "../shell/route.js";
import { useApi } from "../shell/session.js";
import { depotDraft, depotFrom } from "./depot-draft.js";
import { DepotFields } from "./depot-fields.js";

interface DepotScreenProps {
  depots: readonly Depot[];
  /** Left out, a new one is set up. */
  depot?: Depot;
  mayDelete?: boolean;
  onChange: () => Promise<void>;
}

/** The form starts from the depot as it is stored now, and anew after each save, with what colleagues changed. */
export function DepotScreen({ depot, ...props }: DepotScreenProps): VNode {
  const api = useApi();
  const [saves, setSaves] = useState(0);
  const stored = useLoad(async () => (depot ? api.get<Depot>(path`/depots/${depot.id}`) : null), [depot?.id]);
  async function refill(): Promise<void> {
    await stored.reload();
    setSaves(saves + 1);
  }
  return (
    <Loaded from={stored}>
      {(current) => (
        <DepotForm key={saves} {...props} depot={current ?? undefined} wasSaved={saves > 0} onSave={refill} />
      )}
    </Loaded>
  );
}

function DepotForm(props: DepotScreenProps & { wasSaved: boolean; onSave: () => Promise<void> }): VNode {
  const { depots, depot, mayDelete, wasSaved, onChange, onSave } = props;
  const api = useApi();
  const [untouched] = useState(() => depotDraft(depot));
  const [draft, bind] = useDraft(() => untouched);
  const saveChanges = useSharedRecord<DepotInput>({ noun: "depot", opened: depot });
  const scene = useMemo((): Scene => ({ depot, dots: [], lines: [], frame: depot ? [depot] : [] }), [depot]);

  async function add(): Promise<void> {
    const id = await underFreeId(draft.name, depots, (id) => createRecord(api, path`/depots/${id}`, depotFrom(draft)));
    await onChange();
    goTo(hrefTo(id, "sites"));
  }
  async function change(stored: Depot): Promise<void> {
    await saveChanges(path`/depots/${stored.id}`, {
      start: depotFrom(untouched, stored),
      mine: depotFrom(draft, stored),
    });
    await onChange();
    await onSave();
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
        <Form action={depot ? "Save" : "Create depot"} onSubmit={() => (depot ? change(depot) : add())}>
          <DepotFields bind={bind} stored={depot} />
          {wasSaved && draft === untouched && <Notice tone="good">Saved. New plans will use these settings.</Notice>}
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

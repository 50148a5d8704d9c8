import type { VNode } from "preact";
import type { ShownRun } from "../../../../operations/runs/shown-run.js";
import type { DepotCrew } from "../../../../store/depots/depot-crews.js";
import type { Depot } from "../../../../store/depots/depot.js";
import { path } from "../../../client/api.js";
import { Dialog } from "../../../design/dialog.js";
import { crewDrafts, crewsFrom } from "../../plans/request/crew-draft.js";
import { CrewsField } from "../../plans/request/crews-field.js";
import { Form, useDraft } from "../../requests/form.js";
import { useApi } from "../../shell/session.js";

interface BringInDialogProps {
  depot: Depot;
  run: ShownRun;
  onChange: () => Promise<void>;
  onClose: () => void;
}

export function BringInDialog({ depot, run, onChange, onClose }: BringInDialogProps): VNode {
  const api = useApi();
  const [draft, bind] = useDraft(() => ({ crews: crewDrafts([spareCrewOf(depot, run)]) }));
  const fields = { withQuotas: false, withVans: run.goal.kind === "collect" };
  async function bringIn(): Promise<void> {
    await api.post(path`/runs/${run.id}/replan`, { bringInCrews: crewsFrom(draft.crews, fields) });
    await onChange();
    onClose();
  }
  return (
    <Dialog title="Bring in a crew" onClose={onClose}>
      <Form action="Bring in and replan" onSubmit={bringIn} onCancel={onClose}>
        <p>It leaves now, unless you give a time, and takes its share of what is left. Then hand it its link.</p>
        <CrewsField {...fields} field="bringInCrews" unit={depot.unit} {...bind("crews")} />
      </Form>
    </Dialog>
  );
}

/** One of the depot's crews that is not in the run, or else a new one with the first one's van. */
function spareCrewOf({ crews = [] }: Depot, { progress }: ShownRun): DepotCrew {
  const isFree = (id: string): boolean => progress.crews.every(({ crewId }) => crewId !== id);
  const spare = crews.find(({ id }) => isFree(id));
  if (spare) return { ...spare, startTime: undefined, startSeconds: undefined, callOutSeconds: undefined };
  let number = progress.crews.length + 1;
  while (!isFree(`${number}`)) number++;
  const { capacity, unloadSeconds, unloadAt } = crews.at(0) ?? {};
  return { id: `${number}`, capacity, unloadSeconds, unloadAt };
}

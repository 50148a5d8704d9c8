import type { VNode } from "preact";
import type { Tour } from "../../../../model/plan.js";
import type { Site } from "../../../../model/site.js";
import { Dialog } from "../../../design/dialog.js";
import { SelectField, TextField } from "../../../design/fields.js";
import { crewName, nameOf } from "../../../words/sites.js";
import { Form, useDraft } from "../../requests/form.js";
import { numberFrom } from "../../requests/typed.js";
import type { Moves } from "./editable-tour.js";

interface MoveDialogProps {
  site: Site;
  tours: readonly Tour[];
  onMove: Moves["make"];
  onClose: () => void;
}

export function MoveDialog({ site, tours, onMove, onClose }: MoveDialogProps): VNode {
  const own = tours.find(({ stops }) => stops.some(({ siteId }) => siteId === site.id)) ?? tours[0];
  const [draft, bind] = useDraft(() => ({ crewId: own.crewId, position: "" }));
  function move(): Promise<void> {
    onMove(site.id, draft.crewId, numberFrom(draft.position));
    return Promise.resolve(onClose());
  }
  return (
    <Dialog title={`Move ${nameOf(site)}`} onClose={onClose}>
      <Form action="Move" onSubmit={move} onCancel={onClose}>
        <div class="columns">
          {tours.length > 1 && (
            <SelectField
              label="To crew"
              choices={tours.map(({ crewId }) => [crewId, crewName(crewId)])}
              {...bind("crewId")}
            />
          )}
          <TextField
            label="To place"
            type="number"
            min={1}
            step={1}
            placeholder="Where it fits best"
            hint="1 is first."
            {...bind("position")}
          />
        </div>
      </Form>
    </Dialog>
  );
}

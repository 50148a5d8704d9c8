import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Depot } from "../../../../store/depots/depot.js";
import { path } from "../../../client/api.js";
import { Dialog } from "../../../design/dialog.js";
import { SelectField } from "../../../design/fields.js";
import { counted } from "../../../words/amounts.js";
import { Form, useDraft } from "../../requests/form.js";
import { useApi } from "../../shell/session.js";
import { EMPTY_CHANGE, SITE_CHANGES } from "./site-changes.js";

const CHOICES = Object.keys(SITE_CHANGES).map((words) => [words, words] as const);

interface ChangeDialogProps {
  depot: Depot;
  siteIds: readonly string[];
  onChange: (updated: number) => Promise<void>;
  onClose: () => void;
}

export function ChangeDialog({ depot, siteIds, onChange, onClose }: ChangeDialogProps): VNode {
  const api = useApi();
  const [chosen, setChosen] = useState(CHOICES[0][0]);
  const [draft, bind] = useDraft(() => EMPTY_CHANGE);
  const { fields, change } = SITE_CHANGES[chosen];
  const title = `Change ${counted(siteIds.length, "site")}`;

  function choose(words: string): void {
    setChosen(words);
    bind("text").onChange("");
  }
  async function save(): Promise<void> {
    const request = { siteIds, ...change(draft) };
    const { updated } = await api.patch<{ updated: number }>(path`/depots/${depot.id}/sites`, request);
    await onChange(updated);
    onClose();
  }

  return (
    <Dialog title={title} onClose={onClose}>
      <Form action={title} onSubmit={save} onCancel={onClose}>
        <SelectField label="What to change" choices={CHOICES} value={chosen} onChange={choose} />
        {fields?.(bind)}
      </Form>
    </Dialog>
  );
}

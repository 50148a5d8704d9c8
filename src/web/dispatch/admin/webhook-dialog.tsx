import type { VNode } from "preact";
import type { Webhook, WebhookInput } from "../../../operations/webhooks/webhook.js";
import { Dialog } from "../../design/dialog.js";
import { CheckField, TextField } from "../../design/fields.js";
import { Form, useDraft } from "../requests/form.js";

type EventType = Webhook["events"][number];

export const EVENTS: Record<EventType, string> = {
  "plan.ready": "A plan is ready",
  "plan.failed": "A plan fails",
  "run.finished": "A run is finished",
  "report.received": "A driver reports",
};

interface WebhookDialogProps {
  onAdd: (input: WebhookInput) => Promise<void>;
  onClose: () => void;
}

export function WebhookDialog({ onAdd, onClose }: WebhookDialogProps): VNode {
  const all = Object.keys(EVENTS) as EventType[];
  const usual = all.filter((type) => type !== "report.received");
  const [draft, bind] = useDraft((): WebhookInput => ({ url: "", events: usual, enabled: true }));
  const toggle = (type: EventType, isOn: boolean): void =>
    bind("events").onChange(all.filter((other) => (other === type ? isOn : draft.events.includes(other))));
  return (
    <Dialog title="New webhook" onClose={onClose}>
      <Form action="Add the webhook" onSubmit={() => onAdd(draft)} onCancel={onClose}>
        <TextField label="Address to call" type="url" required placeholder="https://" {...bind("url")} />
        <fieldset class="field">
          <legend>Call it when</legend>
          {all.map((type) => (
            <CheckField label={EVENTS[type]} value={draft.events.includes(type)} onChange={(on) => toggle(type, on)} />
          ))}
        </fieldset>
      </Form>
    </Dialog>
  );
}

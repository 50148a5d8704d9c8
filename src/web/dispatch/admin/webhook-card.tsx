import type { VNode } from "preact";
import type { Delivery, Webhook } from "../../../operations/webhooks/webhook.js";
import { path } from "../../client/api.js";
import { Button } from "../../design/button.js";
import { Badge, type Tone } from "../../design/notice.js";
import { Table, type Column } from "../../design/table.js";
import { plainWords } from "../../../messages/plain.js";
import { momentInWords } from "../../words/times.js";
import { ConfirmButton } from "../requests/confirm-button.js";
import { Failure } from "../requests/failure.js";
import { useAction } from "../requests/use-action.js";
import { useLoad } from "../requests/use-load.js";
import { useApi } from "../shell/session.js";
import { EVENTS } from "./webhook-dialog.js";

const DELIVERIES_SHOWN = 8;
const REFRESH_SECONDS = 3;

const STATUSES: Record<Delivery["status"], [Tone, string]> = {
  pending: ["busy", "Trying"],
  delivered: ["good", "Delivered"],
  failed: ["bad", "Failed"],
};

export function WebhookCard({ webhook, onChange }: { webhook: Webhook; onChange: () => Promise<void> }): VNode {
  const api = useApi();
  const route = path`/webhooks/${webhook.id}`;
  const { run, error } = useAction();
  const deliveries = useLoad(
    () => api.list<Delivery>(`${route}/deliveries`, {}, DELIVERIES_SHOWN),
    [route],
    (latest) => (latest.some(({ status }) => status === "pending") ? REFRESH_SECONDS : undefined),
  );
  const send = (action: string): void => run(() => api.post(`${route}/${action}`).then(deliveries.reload));

  const columns: Column<Delivery>[] = [
    { title: "When", cell: ({ createdAt }) => momentInWords(createdAt) },
    { title: "Event", cell: ({ event }) => (event.type === "webhook.test" ? "A test" : EVENTS[event.type]) },
    { title: "Status", cell: ({ status }) => <Badge tone={STATUSES[status][0]}>{STATUSES[status][1]}</Badge> },
    {
      title: "Last answer",
      cell: ({ attempts }) => plainWords(`${attempts.at(-1)?.error ?? attempts.at(-1)?.httpStatus ?? ""}`),
    },
    {
      title: "Actions",
      kind: "actions",
      cell: ({ id, status }) =>
        status === "failed" && <Button onClick={() => send(`deliveries/${id}/retry`)}>Retry</Button>,
    },
  ];

  return (
    <section class="card stack">
      <div class="row apart">
        <div>
          <h2>
            {webhook.name ?? webhook.url} {!webhook.enabled && <Badge>Off</Badge>}
          </h2>
          <p class="soft">{webhook.events.map((type) => EVENTS[type]).join(" · ")}</p>
        </div>
        <div class="row">
          <Button onClick={() => send("test")}>Send a test</Button>
          <Button onClick={() => run(() => api.patch(route, { enabled: !webhook.enabled }).then(onChange))}>
            {webhook.enabled ? "Turn off" : "Turn on"}
          </Button>
          <ConfirmButton
            action="Delete"
            question="Delete this webhook?"
            consequence="Its address will not be called again, and its log is deleted."
            onConfirm={() => api.delete(route).then(onChange)}
          />
        </div>
      </div>
      <Failure error={error ?? deliveries.error} />
      {!!deliveries.value?.length && <Table label="Latest deliveries" rows={deliveries.value} columns={columns} />}
    </section>
  );
}

import { Plus, Webhook as WebhookIcon } from "lucide";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Webhook, WebhookInput, WebhookWithSecret } from "../../../operations/webhooks/webhook.js";
import { Button } from "../../design/button.js";
import { Empty, Heading } from "../../design/headings.js";
import { Loaded } from "../requests/loaded.js";
import { useLoad } from "../requests/use-load.js";
import { useApi } from "../shell/session.js";
import { SecretDialog } from "./secret-dialog.js";
import { WebhookCard } from "./webhook-card.js";
import { WebhookDialog } from "./webhook-dialog.js";

export function WebhooksScreen(): VNode {
  const api = useApi();
  const webhooks = useLoad(() => api.list<Webhook>("/webhooks"), []);
  const [isAdding, setAdding] = useState(false);
  const [secret, setSecret] = useState<string>();

  async function add(input: WebhookInput): Promise<void> {
    const made = await api.post<WebhookWithSecret>("/webhooks", input);
    setAdding(false);
    setSecret(made.secret);
    await webhooks.reload();
  }

  return (
    <div class="page stack">
      <Heading title="Webhooks" detail="Tell your other systems when something happens here.">
        <Button tone="primary" icon={Plus} onClick={() => setAdding(true)}>
          New webhook
        </Button>
      </Heading>
      <Loaded from={webhooks}>
        {(all) =>
          all.length === 0 ? (
            <Empty
              icon={WebhookIcon}
              title="No webhooks yet"
              advice="Add an address, and it gets a signed call when a plan is ready or fails, or a run is finished."
            />
          ) : (
            all.map((webhook) => <WebhookCard key={webhook.id} webhook={webhook} onChange={webhooks.reload} />)
          )
        }
      </Loaded>
      {isAdding && <WebhookDialog onAdd={add} onClose={() => setAdding(false)} />}
      {secret && <SecretDialog title="The signing secret" secret={secret} onClose={() => setSecret(undefined)} />}
    </div>
  );
}

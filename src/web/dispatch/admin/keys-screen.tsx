import { Plus } from "lucide";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Key, KeyInput, NewKey, Role } from "../../../operations/access/key.js";
import { path } from "../../client/api.js";
import { Button } from "../../design/button.js";
import { Dialog } from "../../design/dialog.js";
import { SegmentedField, TextField } from "../../design/fields.js";
import { Heading } from "../../design/headings.js";
import { Badge } from "../../design/notice.js";
import { Table, type Column } from "../../design/table.js";
import { momentInWords } from "../../words/times.js";
import { ConfirmButton } from "../requests/confirm-button.js";
import { Form, useDraft } from "../requests/form.js";
import { Loaded } from "../requests/loaded.js";
import { useLoad } from "../requests/use-load.js";
import { useApi } from "../shell/session.js";
import { SecretDialog } from "./secret-dialog.js";

const ROLES: Record<Role, string> = { viewer: "Viewer", dispatcher: "Dispatcher", admin: "Admin" };

export function KeysScreen(): VNode {
  const api = useApi();
  const keys = useLoad(() => api.list<Key>("/keys"), []);
  const [isAdding, setAdding] = useState(false);
  const [secret, setSecret] = useState<string>();

  async function add(input: KeyInput): Promise<void> {
    const made = await api.post<NewKey>("/keys", input);
    setAdding(false);
    setSecret(made.key);
    await keys.reload();
  }
  const revokeButton = ({ id, name }: Key): VNode => (
    <ConfirmButton
      action="Revoke"
      question={`Revoke the key of ${name}?`}
      consequence="Whoever uses it is signed out at once."
      onConfirm={() => api.delete(path`/keys/${id}`).then(keys.reload)}
    />
  );
  const columns: Column<Key>[] = [
    { title: "For", cell: ({ name }) => <strong>{name}</strong> },
    { title: "Role", cell: ({ role }) => ROLES[role] },
    { title: "Made", cell: ({ createdAt }) => momentInWords(createdAt) },
    { title: "Actions", kind: "actions", cell: (key) => (key.revokedAt ? <Badge>Revoked</Badge> : revokeButton(key)) },
  ];

  return (
    <div class="page stack">
      <Heading title="Keys" detail="A key signs a person in here, or lets a program use the API.">
        <Button tone="primary" icon={Plus} onClick={() => setAdding(true)}>
          New key
        </Button>
      </Heading>
      <Loaded from={keys}>
        {(rows) => <Table label="Keys" rows={rows} columns={columns} keyOf={({ id }) => id} />}
      </Loaded>
      {isAdding && <KeyDialog onAdd={add} onClose={() => setAdding(false)} />}
      {secret && <SecretDialog title="The new key" secret={secret} onClose={() => setSecret(undefined)} />}
    </div>
  );
}

function KeyDialog({ onAdd, onClose }: { onAdd: (input: KeyInput) => Promise<void>; onClose: () => void }): VNode {
  const [draft, bind] = useDraft((): KeyInput => ({ name: "", role: "dispatcher" }));
  return (
    <Dialog title="New key" onClose={onClose}>
      <Form action="Make the key" onSubmit={() => onAdd(draft)} onCancel={onClose}>
        <TextField label="Who or what it is for" required {...bind("name")} />
        <SegmentedField
          label="Role"
          hint="A viewer can look, and change nothing. An admin may also manage keys and webhooks, and delete depots."
          choices={Object.entries(ROLES) as [Role, string][]}
          {...bind("role")}
        />
      </Form>
    </Dialog>
  );
}

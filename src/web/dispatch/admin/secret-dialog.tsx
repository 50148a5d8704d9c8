import type { VNode } from "preact";
import { CopyField } from "../../design/copy-field.js";
import { Dialog } from "../../design/dialog.js";

export function SecretDialog({
  title,
  secret,
  onClose,
}: {
  title: string;
  secret: string;
  onClose: () => void;
}): VNode {
  return (
    <Dialog title={title} onClose={onClose}>
      <p>Copy it now, and keep it safe. It will not be shown again.</p>
      <CopyField label={title} value={secret} />
    </Dialog>
  );
}

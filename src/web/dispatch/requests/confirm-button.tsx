import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../../design/button.js";
import { Dialog } from "../../design/dialog.js";
import { Editing } from "../shell/editing.js";
import { Form } from "./form.js";

interface ConfirmButtonProps {
  action: string;
  /** Default danger. */
  tone?: "danger" | "plain";
  question: string;
  /** What cannot be taken back afterwards. */
  consequence: string;
  onConfirm: () => Promise<unknown>;
}

/** Asks once more before something that cannot be undone. */
export function ConfirmButton({
  action,
  tone = "danger",
  question,
  consequence,
  onConfirm,
}: ConfirmButtonProps): VNode {
  const [isAsking, setAsking] = useState(false);
  const close = (): void => setAsking(false);
  return (
    <Editing>
      <Button tone={tone} onClick={() => setAsking(true)}>
        {action}
      </Button>
      {isAsking && (
        <Dialog title={question} onClose={close}>
          <Form action={action} onSubmit={() => onConfirm().then(close)} onCancel={close}>
            <p>{consequence}</p>
          </Form>
        </Dialog>
      )}
    </Editing>
  );
}

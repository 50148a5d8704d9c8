import { X } from "lucide";
import type { ComponentChildren, VNode } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { Button } from "./button.js";
import "./dialog.css";

interface DialogProps {
  title: string;
  closeLabel?: string;
  /** Left out, its first field gets the focus, which on a phone brings up the keyboard. */
  isForReading?: boolean;
  onClose: () => void;
  children: ComponentChildren;
}

/** Open for as long as it is rendered. The browser traps the focus, and gives it back. */
export function Dialog({ title, closeLabel = "Close", isForReading, onClose, children }: DialogProps): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    if (!isForReading) element?.querySelector<HTMLElement>("input:read-write, select")?.focus();
    return () => element?.close();
  }, []);
  return (
    <dialog ref={dialog} aria-labelledby={titleId} onCancel={onClose}>
      <div class="stack">
        <div class="row apart">
          <h2 id={titleId}>{title}</h2>
          <Button tone="quiet" icon={X} label={closeLabel} onClick={onClose} />
        </div>
        {children}
      </div>
    </dialog>
  );
}

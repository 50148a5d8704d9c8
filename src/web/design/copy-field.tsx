import { Check, Copy } from "lucide";
import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { Button } from "./button.js";
import "./copy-field.css";

/** A link or a secret, to be copied. */
export function CopyField({ label, value }: { label: string; value: string }): VNode {
  const input = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState<string>();
  async function copy(): Promise<void> {
    // Over plain HTTP there is no clipboard to write to, and the selection is left for the keyboard to copy.
    input.current?.select();
    await navigator.clipboard.writeText(value);
    setCopied(value);
  }
  return (
    <div class="copy-field">
      <input ref={input} type="text" readOnly aria-label={label} value={value} />
      <Button icon={copied === value ? Check : Copy} onClick={() => void copy().catch(() => setCopied(undefined))}>
        {copied === value ? "Copied" : "Copy"}
      </Button>
    </div>
  );
}

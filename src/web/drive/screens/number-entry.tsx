import type { ComponentChildren, VNode } from "preact";
import { useId, useState } from "preact/hooks";
import { Button } from "../../design/button.js";
import { readNumber } from "../../words/amounts.js";

interface NumberEntryProps {
  question: string;
  unit?: string | null;
  action: string;
  onNumber: (value: number) => void;
  /** If given, the field may be left empty. */
  onEmpty?: () => void;
  children?: ComponentChildren;
}

export function NumberEntry({ question, unit, action, onNumber, onEmpty, children }: NumberEntryProps): VNode {
  const id = useId();
  const [typed, setTyped] = useState("");
  const [isWrong, setWrong] = useState(false);
  function submit(event: Event): void {
    event.preventDefault();
    const value = readNumber(typed);
    if (value !== undefined) onNumber(value);
    else if (onEmpty && typed.trim() === "") onEmpty();
    else setWrong(true);
  }
  return (
    <form class="number-entry" onSubmit={submit}>
      <label for={id}>{question}</label>
      <div class="number">
        <input
          id={id}
          type="text"
          inputMode="decimal"
          enterkeyhint="done"
          autocomplete="off"
          value={typed}
          aria-invalid={isWrong}
          aria-describedby={`${id}-unit`}
          onInput={(event) => {
            setTyped(event.currentTarget.value);
            setWrong(false);
          }}
        />
        <span id={`${id}-unit`}>{unit}</span>
      </div>
      <Button tone="primary">{action}</Button>
      {isWrong && (
        <p class="complaint" role="alert">
          Type a plain number, such as 1200 or 7.5.
        </p>
      )}
      {children}
    </form>
  );
}

import type { ComponentChildren, VNode } from "preact";
import { useId, useState } from "preact/hooks";
import { Button } from "../../design/button.js";
import { readingsOf } from "../wording/read-number.js";
import { useWords } from "../wording/words.js";

interface NumberEntryProps {
  question: string;
  unit?: string | null;
  action: string;
  typed: string | undefined;
  onTyped: (typed: string) => void;
  onNumber: (value: number) => void;
  /** If given, the field may be left empty. */
  onEmpty?: () => void;
  children?: ComponentChildren;
}

export function NumberEntry(props: NumberEntryProps): VNode {
  const { question, unit, action, typed = "", onTyped, onNumber, onEmpty, children } = props;
  const words = useWords();
  const id = useId();
  const [isWrong, setWrong] = useState(false);
  const readings = readingsOf(typed);
  function submit(event: Event): void {
    event.preventDefault();
    if (readings.length === 1) onNumber(readings[0]);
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
            onTyped(event.currentTarget.value);
            setWrong(false);
          }}
        />
        <span id={`${id}-unit`}>{unit}</span>
      </div>
      <Button tone="primary">{action}</Button>
      {isWrong && (
        <p class="complaint" role="alert">
          {readings.length > 1 ? words.number.which : words.number.notPlain(words.typed(7.5))}
        </p>
      )}
      {isWrong && readings.length > 1 && (
        <div class="pair">
          {readings.map((value) => (
            <Button key={value} onClick={() => onNumber(value)}>
              {words.typed(value)} {unit}
            </Button>
          ))}
        </div>
      )}
      {children}
    </form>
  );
}

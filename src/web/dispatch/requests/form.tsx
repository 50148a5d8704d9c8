import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import { ApiError } from "../../client/api-error.js";
import { Button } from "../../design/button.js";
import { FieldErrors, isAbout } from "../../design/field-errors.js";
import { Failure } from "./failure.js";
import { useAction } from "./use-action.js";

interface FormProps {
  /** The words on the button that sends it. */
  action: string;
  onSubmit: () => Promise<unknown>;
  onCancel?: () => void;
  children: ComponentChildren;
}

export function Form({ action, onSubmit, onCancel, children }: FormProps): VNode {
  const { run, busy, error } = useAction();
  const [shown] = useState(() => new Set<string>());
  const issues = (error instanceof ApiError && error.problem.errors) || [];
  const isSaidAtFields = issues.length > 0 && issues.every((issue) => [...shown].some((path) => isAbout(issue, path)));
  function submit(event: Event): void {
    event.preventDefault();
    run(onSubmit);
  }
  return (
    <form class="stack" onSubmit={submit}>
      <FieldErrors.Provider value={{ issues, shown }}>{children}</FieldErrors.Provider>
      {!isSaidAtFields && <Failure error={error} />}
      <div class="row">
        <Button tone="primary" disabled={busy}>
          {action}
        </Button>
        {onCancel && <Button onClick={onCancel}>Cancel</Button>}
      </div>
    </form>
  );
}

/** Gives a field its value in a draft, and the way to change it. */
export type Bind<Draft> = <Name extends keyof Draft>(
  name: Name,
) => { value: Draft[Name]; onChange: (value: Draft[Name]) => void };

/** A form's values while they are being typed: `<TextField {...bind("name")} />`. */
export function useDraft<Draft>(initial: () => Draft): [Draft, Bind<Draft>] {
  const [draft, setDraft] = useState(initial);
  return [
    draft,
    (name) => ({ value: draft[name], onChange: (value) => setDraft((old) => ({ ...old, [name]: value })) }),
  ];
}

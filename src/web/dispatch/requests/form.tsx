import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import { ApiError } from "../../client/api-error.js";
import { Button } from "../../design/button.js";
import { FieldErrors, isAbout } from "../../design/field-errors.js";
import { useMayEdit } from "../shell/editing.js";
import { Failure } from "./failure.js";
import { useAction } from "./use-action.js";

interface FormProps {
  /** The words on the button that sends it. */
  action: string;
  tone?: "primary" | "plain";
  onSubmit: () => Promise<unknown>;
  onCancel?: () => void;
  children: ComponentChildren;
}

/** A form that changes something. A viewer sees its fields, and cannot use them. */
export function Form({ action, tone = "primary", onSubmit, onCancel, children }: FormProps): VNode {
  const { run, busy, error } = useAction();
  const [shown] = useState(() => new Set<string>());
  const issues = (error instanceof ApiError && error.problem.errors) || [];
  const mayEdit = useMayEdit();
  function submit(event: Event): void {
    event.preventDefault();
    run(onSubmit);
  }
  if (!mayEdit) {
    return (
      <fieldset class="stack" disabled>
        {children}
      </fieldset>
    );
  }
  return (
    <form class="stack" onSubmit={submit}>
      <FieldErrors.Provider value={{ issues, shown }}>{children}</FieldErrors.Provider>
      <Failure error={error} except={(issue) => [...shown].some((path) => isAbout(issue, path))} />
      <div class="row">
        <Button tone={tone} disabled={busy}>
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
) => { name?: string; value: Draft[Name]; onChange: (value: Draft[Name]) => void };

/** A form's values while they are being typed: `<TextField {...bind("name")} />`. */
export function useDraft<Draft>(initial: () => Draft): [Draft, Bind<Draft>] {
  const [draft, setDraft] = useState(initial);
  return [
    draft,
    (name) => ({
      name: String(name),
      value: draft[name],
      onChange: (value) => setDraft((old) => ({ ...old, [name]: value })),
    }),
  ];
}

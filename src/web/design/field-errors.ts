import { createContext } from "preact";
import { useContext, useEffect, useMemo } from "preact/hooks";
import type { InputIssue } from "../../model/input-error.js";
import { plainWords } from "../../messages/plain.js";

/** What a form's last try was refused for, and the paths of the fields that are there to say so. */
export const FieldErrors = createContext<{ issues: readonly InputIssue[]; shown: Set<string> } | undefined>(undefined);

/** How a control tells which part of the request it stands for. */
export interface FieldPlace {
  /** Its name in the form's draft. It serves as the path where the two agree, as `stopMinutes` and `stopSeconds` do. */
  name?: string;
  /** Its path in the request, such as `crews[1].start`. */
  field?: string;
}

/** Whether an issue is with the field at `path`, or with a part of it. */
export function isAbout({ field = "" }: InputIssue, path: string): boolean {
  const stepsOf = (text: string): string =>
    `${text.replace(/^(request\.)?(goal\.|travel\.)?/, "").replaceAll("[", ".[")}.`;
  return stepsOf(field).startsWith(stepsOf(path));
}

/** The error of the control with this `id`, until its value is changed. It is brought into view. */
export function useFieldError(id: string, { name, field, value }: FieldPlace & { value: unknown }): string | undefined {
  const form = useContext(FieldErrors);
  const path = field ?? name?.replace(/(Minutes|Hours)$/, "Seconds");
  const issue = path === undefined ? undefined : form?.issues.find((each) => isAbout(each, path));
  const refusedValue = useMemo(() => value, [issue]);
  useEffect(() => {
    if (path === undefined) return undefined;
    form?.shown.add(path);
    return () => void form?.shown.delete(path);
  }, [path]);
  useEffect(() => {
    const control = issue && document.getElementById(id);
    if (!control) return;
    for (let fold = control.closest("details"); fold; fold = fold.parentElement?.closest("details") ?? null) {
      fold.open = true;
    }
    control.closest("form")?.querySelector<HTMLElement>("[aria-invalid=true]")?.focus();
  }, [issue]);
  return issue && value === refusedValue ? plainWords(issue.message).replace(/\.?$/, ".") : undefined;
}

import { createContext } from "preact";
import { useContext, useEffect } from "preact/hooks";
import type { InputIssue } from "../../model/input-error.js";

/** What a form's last try was refused for, and the paths of the fields that are in view to say so. */
export const FieldErrors = createContext<{ issues: readonly InputIssue[]; shown: Set<string> } | undefined>(undefined);

/** Whether an issue is with the field at `path`, or with a part of it. A schedule has its fields under `request`. */
export function isAbout({ field = "" }: InputIssue, path: string): boolean {
  return `${field.replace(/^request\./, "")}.`.replaceAll("[", ".[").startsWith(`${path}.`.replaceAll("[", ".["));
}

/** The error of the control with this `id`, which stands for `path` in the request. It is brought into view. */
export function useFieldError(id: string, path: string | undefined): string | undefined {
  const form = useContext(FieldErrors);
  const issue = path === undefined ? undefined : form?.issues.find((each) => isAbout(each, path));
  useEffect(() => {
    if (path === undefined) return undefined;
    form?.shown.add(path);
    return () => void form?.shown.delete(path);
  }, [path]);
  useEffect(() => {
    const control = issue && document.getElementById(id);
    if (!control) return;
    for (let fold = control.closest("details"); fold; fold = fold.parentElement?.closest("details") ?? null)
      fold.open = true;
    control.closest("form")?.querySelector<HTMLElement>("[aria-invalid=true]")?.focus();
  }, [issue]);
  return issue && `${issue.message[0].toUpperCase()}${issue.message.slice(1)}.`;
}

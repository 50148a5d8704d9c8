import type { VNode } from "preact";
import { ApiError } from "../../client/api-error.js";
import { Notice } from "../../design/notice.js";

const ISSUES_SHOWN = 8;

/** Says what went wrong, with each row or field at fault. */
export function Failure({ error }: { error?: Error }): VNode | null {
  if (!error) return null;
  const issues = (error instanceof ApiError && error.problem.errors) || [];
  if (issues.length < 2) return <Notice tone="bad">{error.message}</Notice>;
  return (
    <Notice tone="bad">
      <strong>These need mending first:</strong>
      <ul>
        {issues.slice(0, ISSUES_SHOWN).map(({ row, field, message }) => (
          <li>{[[row && `Row ${row}`, field].filter(Boolean).join(", "), message].filter(Boolean).join(": ")}</li>
        ))}
        {issues.length > ISSUES_SHOWN && <li>and more</li>}
      </ul>
    </Notice>
  );
}

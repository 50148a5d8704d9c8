import type { VNode } from "preact";
import type { InputIssue } from "../../../model/input-error.js";
import { ApiError } from "../../client/api-error.js";
import { Notice } from "../../design/notice.js";
import { issueInWords, plainWords } from "../../../messages/plain.js";

const ISSUES_SHOWN = 8;

interface FailureProps {
  error?: Error;
  /** The issues that are said elsewhere. */
  except?: (issue: InputIssue) => boolean;
}

/** Says what went wrong, with each row or field at fault. */
export function Failure({ error, except }: FailureProps): VNode | null {
  if (!error) return null;
  const { errors = [], ...problem } = error instanceof ApiError ? error.problem : {};
  if (errors.length === 0) return <Notice tone="bad">{plainWords(error.message)}</Notice>;
  const lines = errors.filter((issue) => !except?.(issue)).map("reading" in problem ? cellInWords : issueInWords);
  if (lines.length < 2) return lines.length === 0 ? null : <Notice tone="bad">{lines[0]}</Notice>;
  return (
    <Notice tone="bad">
      <strong>These need mending first:</strong>
      <ul>
        {lines.slice(0, ISSUES_SHOWN).map((line) => (
          <li>{line}</li>
        ))}
        {lines.length > ISSUES_SHOWN && <li>and more</li>}
      </ul>
    </Notice>
  );
}

/** In a file, a field is a column under the user's own name for it. */
function cellInWords({ row, field, message }: InputIssue): string {
  return [[row && `Row ${row}`, field].filter(Boolean).join(", "), message].filter(Boolean).join(": ");
}

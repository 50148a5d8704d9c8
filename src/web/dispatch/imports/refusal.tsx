import type { VNode } from "preact";
import { OPTION_LABELS } from "../../../files/labels.js";
import type { Reading } from "../../../files/reading.js";
import type { InputIssue } from "../../../model/input-error.js";
import { Button } from "../../design/button.js";
import { Notice } from "../../design/notice.js";
import type { Answers } from "./questions.js";

const ISSUES_SHOWN = 8;

/** The buttons that take the rest of a file, by the option that each sets. */
const REMEDIES: Record<string, { value: string; action: string } | undefined> = {
  missingPositions: { value: "wait", action: "Take them in, and place them later" },
  badRows: { value: "skip", action: "Skip the rows with a fault" },
};

/** Whether the issue is a question that one of the page's fields answers. Otherwise its field is a column of the file. */
export function isQuestion({ field = "" }: InputIssue, { headers }: Reading): boolean {
  return (field.startsWith("columns.") || Object.hasOwn(OPTION_LABELS, field)) && !headers.includes(field);
}

export function issueInWords(issue: InputIssue, reading: Reading): string {
  const { row, field, message } = issue;
  const where = [row && `Row ${row}`, !isQuestion(issue, reading) && field].filter(Boolean).join(", ");
  return where ? `${where}: ${message}.` : `${message.charAt(0).toUpperCase()}${message.slice(1)}.`;
}

interface RefusalProps {
  issues: readonly InputIssue[];
  reading: Reading;
  onAnswer: (answers: Answers) => void;
}

/** Why the file cannot be imported as it is, and the ways round. */
export function Refusal({ issues, reading, onAnswer }: RefusalProps): VNode {
  const remedies = (reading.remedies ?? []).flatMap((option) => {
    const remedy = REMEDIES[option];
    return remedy ? <Button onClick={() => onAnswer({ [option]: remedy.value })}>{remedy.action}</Button> : [];
  });
  return (
    <>
      <Notice tone="bad">
        {issues.length === 1 ? (
          issueInWords(issues[0], reading)
        ) : (
          <>
            <strong>These need mending first:</strong>
            <ul>
              {issues.slice(0, ISSUES_SHOWN).map((issue) => (
                <li>{issueInWords(issue, reading)}</li>
              ))}
              {issues.length > ISSUES_SHOWN && <li>and more</li>}
            </ul>
          </>
        )}
      </Notice>
      {remedies.length > 0 && <div class="row">{remedies}</div>}
    </>
  );
}

import type { VNode } from "preact";
import type { Reading } from "../../../files/reading.js";
import { Disclosure } from "../../design/disclosure.js";
import { SelectField, TextField, type Choices } from "../../design/fields.js";
import { FIELDS, OPTIONS, type Answers, type Option, type Subject } from "./questions.js";

interface FileChoicesProps {
  subject: Subject;
  reading: Reading;
  answers: Answers;
  /** The query parameters that a refusal has named. */
  asked: readonly string[];
  onAnswer: (answers: Answers) => void;
}

/** Which column is read as what, and how. What matters for this file is in view, and the rest is folded away. */
export function FileChoices({ subject, reading, answers, asked, onAnswer }: FileChoicesProps): VNode {
  const select = (name: string, label: string, choices: Choices<string>, found = ""): VNode => (
    <SelectField
      key={name}
      label={label}
      choices={choices}
      value={answers[name] ?? found}
      onChange={(value) => onAnswer({ ...answers, [name]: value || undefined })}
    />
  );
  const headers = columnChoices(reading.headers);
  const [usual, further] = FIELDS[subject];
  const columns = Object.entries({ ...usual, ...further }).map(([field, label]) => {
    const name = `columns.${field}`;
    const found = headers[reading.headers.indexOf(reading.columns[field])]?.[0] as string | undefined;
    const view = select(name, label, [["none", "No column"], ...headers], found ?? "none");
    return { name, view, isMain: field in usual || found !== undefined };
  });
  const options = Object.entries(OPTIONS).flatMap(([name, { label, only = subject, choices }]) => {
    if (only !== subject) return [];
    const found = reading.choices[name as Option];
    const view = choices ? (
      select(name, label, [["", "Not said"], ...Object.entries(choices)], found)
    ) : (
      <TextField
        key={name}
        label={label}
        placeholder={found}
        value={answers[name] ?? ""}
        onChange={(value) => onAnswer({ ...answers, [name]: value || undefined })}
      />
    );
    return [{ name, view, isMain: name === "missing" }];
  });
  const sheets = (reading.sheets ?? []).map((sheet) => [sheet, sheet] as const);
  const all = [...columns, ...options].map((each) => ({
    view: each.view,
    isMain: each.isMain || asked.includes(each.name),
  }));
  return (
    <>
      <div class="columns wide">
        {sheets.length > 1 && select("sheet", "Sheet", [["", "Not said"], ...sheets], reading.choices.sheet)}
        {all.filter(({ isMain }) => isMain).map(({ view }) => view)}
      </div>
      <Disclosure title="More columns and options">
        <div class="columns wide">{all.filter(({ isMain }) => !isMain).map(({ view }) => view)}</div>
      </Disclosure>
    </>
  );
}

/** A column is chosen by its name, or by its number where the name is blank or not its alone. */
function columnChoices(headers: readonly string[]): Choices<string> {
  return headers.map((header, index) => {
    const isClear = header !== "" && header !== "none" && headers.indexOf(header) === headers.lastIndexOf(header);
    return isClear ? [header, header] : [`${index + 1}`, `${header} (column ${index + 1})`];
  });
}

import type { VNode } from "preact";
import { FIELD_LABELS, NO_COLUMN_LABEL, OPTION_LABELS } from "../../../files/labels.js";
import type { Reading } from "../../../files/reading.js";
import type { Subject } from "../../../store/imports/import-record.js";
import { Disclosure } from "../../design/disclosure.js";
import { SelectField, TextField, type Choices } from "../../design/fields.js";
import { FIELDS, OPTIONS, type Answers } from "./questions.js";

interface FileChoicesProps {
  subject: Subject;
  reading: Reading;
  answers: Answers;
  /** The query parameters that a refusal has named. */
  asked: readonly string[];
  /** All the messages so far. A field that they name must be in view. */
  said: string;
  onAnswer: (answers: Answers) => void;
}

/** Which column is read as what, and how. What matters for this file is in view, and the rest is folded away. */
export function FileChoices({ subject, reading, answers, asked, said, onAnswer }: FileChoicesProps): VNode {
  const select = (name: string, label: string, choices: Choices<string>, found = "", hint?: string): VNode => (
    <SelectField
      key={name}
      label={label}
      hint={hint}
      choices={choices}
      value={answers[name] ?? found}
      onChange={(value) => onAnswer({ ...answers, [name]: value || undefined })}
    />
  );
  const headers = columnChoices(reading.headers);
  const [usual, further] = FIELDS[subject];
  const columns = [...usual, ...further].map((field) => {
    const name = `columns.${field}`;
    const found = headers[reading.headers.indexOf(reading.columns[field])]?.[0] as string | undefined;
    const isRemembered = reading.remembered?.includes(field) === true;
    const hint = isRemembered ? "As chosen for an earlier import" : undefined;
    const view = select(name, FIELD_LABELS[field], [["none", NO_COLUMN_LABEL], ...headers], found ?? "none", hint);
    return {
      name,
      label: FIELD_LABELS[field],
      view,
      isMain: usual.includes(field) || found !== undefined || isRemembered,
    };
  });
  const options = OPTIONS[subject].map((name) => {
    const { label, choices } = OPTION_LABELS[name];
    const found = reading.choices[name];
    const view = choices ? (
      select(name, label, [["", "Not said"], ...Object.entries(choices)], found)
    ) : (
      <TextField
        key={name}
        label={label}
        placeholder={found?.slice(0, 40)}
        value={answers[name] ?? ""}
        onChange={(value) => onAnswer({ ...answers, [name]: value || undefined })}
      />
    );
    return { name, label, view, isMain: name === "missing" || (name === "values" && found !== undefined) };
  });
  const sheets = (reading.sheets ?? []).map((sheet) => [sheet, sheet] as const);
  const all = [...columns, ...options].map((each) => ({
    view: each.view,
    isMain: each.isMain || asked.includes(each.name) || said.includes(`“${each.label}”`),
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

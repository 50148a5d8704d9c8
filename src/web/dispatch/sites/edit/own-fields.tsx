import { Plus, X } from "lucide";
import type { VNode } from "preact";
import { useId } from "preact/hooks";
import { PROBLEM_LIMITS } from "../../../../model/limits.js";
import { RECORD_LIMITS } from "../../../../model/site-record.js";
import type { StoredSite } from "../../../../store/sites/site.js";
import { Button } from "../../../design/button.js";
import { TextField } from "../../../design/fields.js";
import "./own-fields.css";

export type OwnFieldDraft = [name: string, text: string];

/** A row that was left empty is no field. */
export function ownFieldsFrom(drafts: readonly OwnFieldDraft[]): StoredSite["fields"] {
  const filled = drafts.map(([name, text]) => [name.trim(), text.trim()]).filter(([, text]) => text !== "");
  const twice = filled.find(([name], index) => filled.findIndex(([other]) => other === name) < index);
  if (twice) throw new Error(`Two fields are called “${twice[0]}”. Give one another name.`);
  return filled.length > 0 ? Object.fromEntries(filled.map(([name, text]) => [name, text])) : undefined;
}

interface OwnFieldsProps {
  value: OwnFieldDraft[];
  onChange: (drafts: OwnFieldDraft[]) => void;
  /** Offered while a name is typed, so that one field does not get two spellings. */
  names: readonly string[];
}

export function OwnFields({ value: drafts, onChange, names }: OwnFieldsProps): VNode {
  const listId = useId();
  return (
    <div class="stack tight">
      {drafts.map(([name, text], index) => (
        <div class="own-field">
          <TextField
            label="Field"
            list={listId}
            maxLength={PROBLEM_LIMITS.idLength}
            required={text.trim() !== ""}
            placeholder="Contract number"
            value={name}
            onChange={(typed) => onChange(drafts.with(index, [typed, text]))}
          />
          <TextField
            label="Value"
            maxLength={RECORD_LIMITS.textLength}
            value={text}
            onChange={(typed) => onChange(drafts.with(index, [name, typed]))}
          />
          <Button
            tone="quiet"
            icon={X}
            label={`Remove ${name || "this field"}`}
            onClick={() => onChange(drafts.toSpliced(index, 1))}
          />
        </div>
      ))}
      <datalist id={listId}>
        {names.map((name) => (
          <option value={name} />
        ))}
      </datalist>
      <div>
        <Button
          tone="quiet"
          disabled={drafts.length >= RECORD_LIMITS.ownFields}
          icon={Plus}
          onClick={() => onChange([...drafts, ["", ""]])}
        >
          Add a field of your own
        </Button>
      </div>
    </div>
  );
}

import type { ComponentChildren, InputHTMLAttributes, VNode } from "preact";
import { useId } from "preact/hooks";
import { useFieldError } from "./field-errors.js";
import "./fields.css";

interface FieldProps<Value> {
  label: string;
  hint?: ComponentChildren;
  value: Value;
  onChange: (value: Value) => void;
}

type InputRules = Pick<
  InputHTMLAttributes,
  "required" | "placeholder" | "min" | "max" | "step" | "readOnly" | "maxLength"
> & {
  list?: string;
};

interface TextFieldProps extends FieldProps<string>, InputRules {
  type?: "text" | "number" | "date" | "time" | "url" | "search" | "password";
  /** Its path in the request, such as `crews[1].start`. What the service finds wrong with that is said here. */
  field?: string;
}

/** A number stays text until its form is sent, so that a field may be empty or half typed. */
export function TextField({
  label,
  hint: advice,
  value,
  onChange,
  type = "text",
  field,
  ...rules
}: TextFieldProps): VNode {
  const id = useId();
  const error = useFieldError(id, field);
  const hint = error ? <span role="alert">{error}</span> : advice;
  // Preact types each kind of input apart, by the ARIA roles that it may take. None is given here.
  const kind = type as "text";
  return (
    <Labelled id={id} label={label} hint={hint}>
      <input
        id={id}
        type={kind}
        value={value}
        autocomplete="off"
        aria-invalid={error !== undefined || undefined}
        aria-describedby={hint ? `${id}-hint` : undefined}
        onInput={(event) => onChange(event.currentTarget.value)}
        {...(type === "number" && { min: 0, step: "any" })}
        {...(type === "text" && rules.required && { pattern: ".*\\S.*", title: "It cannot be just spaces." })}
        {...rules}
      />
    </Labelled>
  );
}

/** For text of several lines. */
export function LongTextField(props: FieldProps<string> & Pick<TextFieldProps, "placeholder" | "field">): VNode {
  const { label, value, onChange, placeholder } = props;
  const id = useId();
  const error = useFieldError(id, props.field);
  const hint = error ? <span role="alert">{error}</span> : props.hint;
  return (
    <Labelled id={id} label={label} hint={hint}>
      <textarea
        id={id}
        rows={3}
        value={value}
        placeholder={placeholder}
        aria-invalid={error !== undefined || undefined}
        aria-describedby={hint ? `${id}-hint` : undefined}
        onInput={(event) => onChange(event.currentTarget.value)}
      />
    </Labelled>
  );
}

/** Each choice is a value and its words. */
export type Choices<Value extends string> = readonly (readonly [Value, string])[];

export function SelectField<Value extends string>(props: FieldProps<Value> & { choices: Choices<Value> }): VNode {
  const { label, hint, value, onChange, choices } = props;
  const id = useId();
  return (
    <Labelled id={id} label={label} hint={hint}>
      <select
        id={id}
        value={value}
        aria-describedby={hint ? `${id}-hint` : undefined}
        onChange={(event) => onChange(event.currentTarget.value as Value)}
      >
        {choices.map(([choice, words]) => (
          <option key={choice} value={choice}>
            {words}
          </option>
        ))}
      </select>
    </Labelled>
  );
}

export function CheckField({ label, hint, value, onChange }: FieldProps<boolean>): VNode {
  return (
    <label class="check">
      <input type="checkbox" checked={value} onChange={(event) => onChange(event.currentTarget.checked)} />
      <span>
        {label}
        {hint && <span class="hint">{hint}</span>}
      </span>
    </label>
  );
}

/** A few choices, all in view. */
export function SegmentedField<Value extends string>(props: FieldProps<Value> & { choices: Choices<Value> }): VNode {
  const { label, hint, value, onChange, choices } = props;
  const name = useId();
  return (
    <fieldset class="field">
      <legend>{label}</legend>
      <div class="segments">
        {choices.map(([choice, words]) => (
          <label key={choice}>
            <input type="radio" name={name} checked={choice === value} onChange={() => onChange(choice)} />
            {words}
          </label>
        ))}
      </div>
      {hint && <span class="hint">{hint}</span>}
    </fieldset>
  );
}

function Labelled(props: { id: string; label: string; hint?: ComponentChildren; children: ComponentChildren }): VNode {
  return (
    <div class="field">
      <label for={props.id}>{props.label}</label>
      {props.children}
      {props.hint && (
        <span class="hint" id={`${props.id}-hint`}>
          {props.hint}
        </span>
      )}
    </div>
  );
}

import type { ComponentChildren, InputHTMLAttributes, VNode } from "preact";
import { useId } from "preact/hooks";
import { useFieldError, type FieldPlace } from "./field-errors.js";
import "./fields.css";

interface FieldProps<Value> extends FieldPlace {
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
}

/** A number stays text until its form is sent, so that a field may be empty or half typed. */
export function TextField({
  label,
  hint,
  name,
  field,
  value,
  onChange,
  type = "text",
  ...rules
}: TextFieldProps): VNode {
  // Preact types each kind of input apart, by the ARIA roles that it may take. None is given here.
  const kind = type as "text";
  return (
    <Labelled {...{ label, hint, name, field, value }}>
      {(control) => (
        <input
          {...control}
          type={kind}
          value={value}
          autocomplete="off"
          onInput={(event) => onChange(event.currentTarget.value)}
          {...(type === "number" && { min: 0, step: "any" })}
          // Preact would leave an empty pattern where one is taken away, and no text fits that.
          pattern={rules.required ? "\\s*\\S[^]*" : "[^]*"}
          title={type === "text" && rules.required ? "It cannot be just spaces." : undefined}
          {...rules}
        />
      )}
    </Labelled>
  );
}

/** For text of several lines. */
export function LongTextField(props: FieldProps<string> & Pick<InputRules, "placeholder">): VNode {
  const { value, onChange, placeholder } = props;
  return (
    <Labelled {...props}>
      {(control) => (
        <textarea
          {...control}
          rows={3}
          value={value}
          placeholder={placeholder}
          onInput={(event) => onChange(event.currentTarget.value)}
        />
      )}
    </Labelled>
  );
}

/** Each choice is a value and its words. */
export type Choices<Value extends string> = readonly (readonly [Value, string])[];

export function SelectField<Value extends string>(props: FieldProps<Value> & { choices: Choices<Value> }): VNode {
  const { value, onChange, choices } = props;
  return (
    <Labelled {...props}>
      {(control) => (
        <select {...control} value={value} onChange={(event) => onChange(event.currentTarget.value as Value)}>
          {choices.map(([choice, words]) => (
            <option key={choice} value={choice}>
              {words}
            </option>
          ))}
        </select>
      )}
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

interface LabelledProps extends Omit<FieldProps<unknown>, "onChange"> {
  children: (control: { id: string; "aria-invalid"?: true; "aria-describedby"?: string }) => VNode;
}

/** A control between its label and its hint. What the service found wrong with it takes the hint's place. */
function Labelled({ label, hint, children, ...place }: LabelledProps): VNode {
  const id = useId();
  const error = useFieldError(id, place);
  const below = error ? <span role="alert">{error}</span> : hint;
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {children({ id, "aria-invalid": error ? true : undefined, "aria-describedby": below ? `${id}-hint` : undefined })}
      {below && (
        <span class="hint" id={`${id}-hint`}>
          {below}
        </span>
      )}
    </div>
  );
}

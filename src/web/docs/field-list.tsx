import type { VNode } from "preact";
import { useContext, useState } from "preact/hooks";
import type { Schema } from "./openapi.js";
import { objectsIn, resolve, SchemasContext, typeInWords } from "./schemas.js";

/** The fields of a schema. Where it has alternatives, each has a list. */
export function FieldList({ schema }: { schema: Schema }): VNode {
  const objects = objectsIn(schema, useContext(SchemasContext));
  return (
    <>
      {objects.map(({ properties = {}, required = [] }, index) => (
        <>
          {objects.length > 1 && <p class="soft small">{index === 0 ? "Either" : "or"}</p>}
          <ul class="field-list">
            {Object.entries(properties).map(([name, field]) => (
              <Field name={name} schema={field} required={required.includes(name)} />
            ))}
          </ul>
        </>
      ))}
    </>
  );
}

export function Field({ name, schema, required }: { name: string; schema: Schema; required?: boolean }): VNode {
  const named = useContext(SchemasContext);
  // Inner fields are made when asked for: all of them, for every route, would be many thousands of rows.
  const [isOpen, setOpen] = useState(false);
  const { description, default: fallback } = resolve(schema, named);
  return (
    <li>
      <p class="row">
        <code>{name}</code>
        <span class="soft small">{typeInWords(schema, named)}</span>
        {required && <span class="required small">required</span>}
        {fallback !== undefined && <span class="soft small">default {JSON.stringify(fallback)}</span>}
      </p>
      {description && <p class="soft">{description}</p>}
      {objectsIn(schema, named).length > 0 && (
        <details onToggle={(event) => setOpen(event.currentTarget.open)}>
          <summary class="small">Fields of {name}</summary>
          {isOpen && <FieldList schema={schema} />}
        </details>
      )}
    </li>
  );
}

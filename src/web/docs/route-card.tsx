import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Badge, type Tone } from "../design/notice.js";
import { Field, FieldList } from "./field-list.js";
import type { Body, Route } from "./openapi.js";

const METHOD_TONES: Record<string, Tone> = { GET: "busy", POST: "good", PUT: "warn", PATCH: "warn", DELETE: "bad" };

export function RouteCard({ route }: { route: Route }): VNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <details class="route" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <Badge tone={METHOD_TONES[route.method]}>{route.method}</Badge>
        <code>{route.path}</code>
        <span class="soft">{route.summary}</span>
      </summary>
      {isOpen && <RouteDetails route={route} />}
    </details>
  );
}

function RouteDetails({ route }: { route: Route }): VNode {
  const { description, parameters = [], requestBody, responses = {} } = route;
  const answers = Object.entries(responses);
  return (
    <div class="stack">
      {description && <p>{description}</p>}
      {parameters.length > 0 && (
        <section>
          <h3>Parameters</h3>
          <ul class="field-list">
            {parameters.map(({ name, in: place, required, schema, description = schema?.description }) => (
              <Field
                name={name}
                required={required}
                schema={{ ...schema, description: `In the ${place}. ${description ?? ""}` }}
              />
            ))}
          </ul>
        </section>
      )}
      {requestBody && <BodySection title="Body" body={requestBody} />}
      {answers.map(([status, body]) => (
        <BodySection title={`Answer: ${status}`} body={body} />
      ))}
    </div>
  );
}

function BodySection({ title, body: { description, content = {} } }: { title: string; body: Body }): VNode {
  const schema = Object.values(content)[0]?.schema;
  return (
    <section>
      <div class="row">
        <h3>{title}</h3>
        <span class="soft small">{Object.keys(content).join(", ")}</span>
      </div>
      {description && <p class="soft">{description}</p>}
      {schema && <FieldList schema={schema} />}
    </section>
  );
}

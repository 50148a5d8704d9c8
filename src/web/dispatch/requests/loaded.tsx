import type { ComponentChildren, VNode } from "preact";
import { Button } from "../../design/button.js";
import { Failure } from "./failure.js";
import "./loaded.css";
import type { Load } from "./use-load.js";

interface LoadedProps<Value> {
  from: Load<Value>;
  children: (value: Value) => ComponentChildren;
}

/** Shows a value once it has come. If a refresh fails, the last value stays in view, marked as old. */
export function Loaded<Value>({ from: { value, error, reload }, children }: LoadedProps<Value>): VNode {
  if (value !== undefined) {
    return (
      <>
        {children(value)}
        {error && (
          <p class="stale" role="alert">
            This may be out of date. {error.message}
          </p>
        )}
      </>
    );
  }
  if (!error) {
    return (
      <p class="loading soft" role="status">
        Loading…
      </p>
    );
  }
  return (
    <div class="not-loaded stack tight">
      <Failure error={error} />
      <div>
        <Button onClick={() => void reload()}>Try again</Button>
      </div>
    </div>
  );
}

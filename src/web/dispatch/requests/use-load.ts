import { useEffect, useMemo, useState } from "preact/hooks";
import { asError } from "../../client/api-error.js";

export interface Load<Value> {
  value?: Value;
  error?: Error;
  /** Loads again, and keeps the old value in view meanwhile. It never rejects: a failure shows as `error`. */
  reload: () => Promise<void>;
}

/**
 * Loads a value, and anew when `inputs` change. If `refreshAfter` gives a number of seconds for a value, it is loaded
 * again after that long, but not while the tab is hidden.
 */
export function useLoad<Value>(
  load: () => Promise<Value>,
  inputs: readonly unknown[],
  refreshAfter?: (value: Value) => number | undefined,
): Load<Value> {
  // Each set of inputs has a state of its own, so that a slow answer for older ones can never show.
  const state = useMemo((): { latest: number; value?: Value; error?: Error } => ({ latest: 0 }), inputs);
  const [answers, setAnswers] = useState(0);

  async function reload(): Promise<void> {
    const attempt = ++state.latest;
    const outcome = await load().then(
      (value) => ({ value, error: undefined }),
      (thrown) => ({ error: asError(thrown) }),
    );
    if (attempt !== state.latest) return;
    Object.assign(state, outcome);
    setAnswers((count) => count + 1);
  }

  useEffect(() => void reload(), [state]);
  useEffect(() => {
    const seconds = state.value === undefined ? undefined : refreshAfter?.(state.value);
    if (seconds === undefined) return undefined;
    const refresh = (): void => void reload();
    const timer = setTimeout(() => {
      if (document.hidden) document.addEventListener("visibilitychange", refresh, { once: true });
      else refresh();
    }, 1000 * seconds);
    return () => {
      clearTimeout(timer);
      document.removeEventListener("visibilitychange", refresh);
    };
  }, [state, answers]);

  return { value: state.value, error: state.error, reload };
}

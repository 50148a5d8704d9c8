import { useState } from "preact/hooks";
import { asError } from "../../client/api-error.js";

export interface Action {
  run: (work: () => Promise<unknown>) => void;
  busy: boolean;
  error?: Error;
}

/** Tracks something that the user set off, so that its button can wait and its failure can show. */
export function useAction(): Action {
  const [state, setState] = useState<Omit<Action, "run">>({ busy: false });
  async function track(work: () => Promise<unknown>): Promise<void> {
    setState({ busy: true });
    try {
      await work();
      setState({ busy: false });
    } catch (thrown) {
      setState({ busy: false, error: asError(thrown) });
    }
  }
  return { ...state, run: (work) => void track(work) };
}

import { useState } from "preact/hooks";

/** The sites that are ticked, in the list or on the map. */
export interface Selection {
  ids: ReadonlySet<string>;
  toggle: (id: string) => void;
  add: (ids: readonly string[]) => void;
  clear: () => void;
  end: () => void;
}

/** There is a selection from when it is begun until it is ended. It outlasts a search, so that finds add up. */
export function useSelection(): [Selection | undefined, begin: () => void] {
  const [ids, setIds] = useState<ReadonlySet<string>>();
  const clear = (): void => setIds(new Set());
  const add = (more: readonly string[]): void => setIds((old = new Set()) => new Set([...old, ...more]));
  const toggle = (id: string): void =>
    setIds((old) => {
      const next = new Set(old);
      if (!next.delete(id)) next.add(id);
      return next;
    });
  return [ids && { ids, toggle, add, clear, end: () => setIds(undefined) }, clear];
}

import { useState } from "preact/hooks";

const PREFIX = "quotaroute:";

/**
 * A small value that outlives a reload. It is written at once, where IndexedDB may be cut short by the page's end. A tab
 * reads it only when it opens, so that no other tab changes it under the hands of its user.
 */
export function useKept<Value>(name: string): [Value | undefined, (value: Value | undefined) => void] {
  const [value, setValue] = useState(() => readKept<Value>(name));
  function keep(next: Value | undefined): void {
    setValue(next);
    writeKept(name, next);
  }
  return [value, keep];
}

export function readKept<Value>(name: string): Value | undefined {
  try {
    return (JSON.parse(localStorage.getItem(PREFIX + name) ?? "null") as Value | null) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Undefined forgets it. */
export function writeKept(name: string, value: unknown): void {
  try {
    if (value === undefined) localStorage.removeItem(PREFIX + name);
    else localStorage.setItem(PREFIX + name, JSON.stringify(value));
  } catch {
    // With storage full or turned off, the value lasts as long as the tab.
  }
}

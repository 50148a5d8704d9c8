import { useEffect, useState } from "preact/hooks";

/** State that the browser keeps with its history's current entry, so that Back and a reload find a list as it was left. */
export function useEntryState<Value extends string | number>(
  name: string,
  initial: Value,
): [Value, (value: Value) => void] {
  const kept = (): Partial<Record<string, Value>> => (history.state ?? {}) as Record<string, Value>;
  const [value, setValue] = useState(() => kept()[name] ?? initial);
  useEffect(() => {
    if ((kept()[name] ?? initial) !== value) history.replaceState({ ...kept(), [name]: value }, "");
  });
  return [value, setValue];
}

import { useEffect, useState } from "preact/hooks";

/** What follows the # of the address. It never reaches a server, so links carry their secrets there. */
export function useFragment(): string {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => {
    const update = (): void => setHash(location.hash);
    update();
    addEventListener("hashchange", update);
    return () => removeEventListener("hashchange", update);
  }, []);
  return hash.slice(1);
}

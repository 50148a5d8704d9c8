import { createContext } from "preact";
import { useContext } from "preact/hooks";
import { Api } from "../../client/api.js";

const KEY = "quotaroute.key";
const LAST_DEPOT = "quotaroute.depot";

export const ApiContext = createContext(new Api(""));

/** The API, called with the key of whoever is signed in. */
export function useApi(): Api {
  return useContext(ApiContext);
}

export function savedKey(): string | undefined {
  return localStorage.getItem(KEY) ?? undefined;
}

export function saveKey(key: string | undefined): void {
  if (key === undefined) localStorage.removeItem(KEY);
  else localStorage.setItem(KEY, key);
}

/** Calls `listener` when another tab signs in or out. A page that comes back by the Back button has missed such events. */
export function watchSavedKey(listener: (key: string | undefined) => void): () => void {
  const watching = new AbortController();
  for (const type of ["storage", "pageshow"])
    addEventListener(type, () => listener(savedKey()), { signal: watching.signal });
  return () => watching.abort();
}

export function lastDepotId(): string | undefined {
  return localStorage.getItem(LAST_DEPOT) ?? undefined;
}

export function rememberDepot(depotId: string): void {
  localStorage.setItem(LAST_DEPOT, depotId);
}

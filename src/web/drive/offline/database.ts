import { createStore, type UseStore } from "idb-keyval";
import pTimeout from "p-timeout";

const ATTEMPTS = 3;
const PATIENCE_MILLISECONDS = 5000;

let connection: UseStore | undefined;

/**
 * Works on the phone's IndexedDB. iOS cuts the connection of a tab in the background, without a word, and from then on
 * its requests fail or hang. So `work` is tried again on a new connection, and must be safe to do twice.
 */
export async function inDatabase<Result>(work: (store: UseStore) => Promise<Result>): Promise<Result> {
  for (let attempt = 1; ; attempt++) {
    // Phones already hold reports under these names, which are idb-keyval's defaults.
    connection ??= createStore("keyval-store", "keyval");
    try {
      return await pTimeout(work(connection), { milliseconds: PATIENCE_MILLISECONDS });
    } catch (error) {
      connection = undefined;
      if (attempt === ATTEMPTS) throw error;
    }
  }
}

import { useRef } from "preact/hooks";
import { hasStatus } from "../../client/api-error.js";
import type { Query } from "../../client/api.js";
import { useApi } from "../shell/session.js";
import { mergeEdits, type Clash } from "./merge-edits.js";

const TRIES = 3;

const LABELS: Partial<Record<string, string>> = {
  lat: "The position",
  lon: "The position",
  notes: "The note for the driver",
  estimates: "The first guess",
  required: "“Must visit”",
  switchedOff: "“Switched off”",
  stopSeconds: "The time at a stop",
  openingHours: "When it is open",
  travel: "The source of driving times",
  crews: "The list of crews",
  fillsUp: "“Sites fill up between visits”",
  visitEveryDays: "The longest gap between visits",
  visitOnceFrom: "The visit that it asks for",
  dueBy: "The due date",
  workingDays: "The working week",
  overflowSecondsPerUnit: "The price of overflow",
  looksAgain: "Whether plans look again at sites",
};

/** The record was deleted while its form was open. */
export class RecordGone extends Error {}

interface Sharing<Fields> {
  /** As in "site". */
  noun: string;
  /** The record that the form was filled from. */
  opened?: Fields;
  /** What to read it with. */
  query?: Query;
}

/**
 * Saves a form's changes, and nothing else, onto the record as it is stored now. A field that a colleague has changed
 * too is not saved until its new value has been shown.
 */
export function useSharedRecord<Fields extends object>({
  noun,
  opened,
  query,
}: Sharing<Fields>): (route: string, edit: { start: Fields; mine: Fields }) => Promise<void> {
  const api = useApi();
  const shown = useRef(new Set<string>()).current;

  return async (route, edit) => {
    for (let tries = 1; ; tries++) {
      const response = await api.send("GET", route, { query }).catch((error: unknown) => {
        throw hasStatus(error, 404) ? new RecordGone(`This ${noun} has been deleted, so nothing was saved.`) : error;
      });
      const current = (await response.json()) as Fields;
      const { merged, clashes } = mergeEdits({ ...edit, seen: opened ?? edit.start, current });
      const unseen = clashes.filter((clash) => !shown.has(JSON.stringify(clash)));
      if (unseen.length > 0) {
        for (const clash of unseen) shown.add(JSON.stringify(clash));
        const news = [...new Set(unseen.map(inWords))].join(" ");
        throw new Error(`Someone else has changed this ${noun} meanwhile. ${news} Save again to use what you typed.`);
      }
      try {
        await api.send("PUT", route, { body: merged, headers: { "If-Match": response.headers.get("ETag") ?? "*" } });
        return;
      } catch (error) {
        if (!hasStatus(error, 412) || tries === TRIES) throw error;
      }
    }
  };
}

function inWords({ path: [field, entry], theirs }: Clash): string {
  const label =
    field === "fields" ? `“${entry}”` : (LABELS[field] ?? `The ${field.replace(/[A-Z]/g, " $&").toLowerCase()}`);
  return typeof theirs === "string" ? `${label} is now “${theirs}”.` : `${label} is different now.`;
}

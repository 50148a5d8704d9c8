import type { OpeningWindow } from "../../model/window.js";
import type { DayClock } from "./times.js";

/** What a person calls a site or a depot. */
export function nameOf({ id, name }: { id: string; name?: string | null }): string {
  return name || id;
}

/** "Crew 2" for a crew that is just numbered, and otherwise the name that it was given. */
export function crewName(crewId: string): string {
  return /^\d+$/.test(crewId) ? `Crew ${crewId}` : crewId;
}

/** The window in which a visit that is due at `seconds` would begin. */
export function windowAt(open: readonly OpeningWindow[], seconds: number): OpeningWindow | undefined {
  return open.toSorted((a, b) => a.fromSeconds - b.fromSeconds).find(({ toSeconds }) => toSeconds >= seconds);
}

/** The opening hours around a visit that is due at `seconds`: "Open 09:00 to 12:00". */
export function windowInWords(open: readonly OpeningWindow[], seconds: number, clock: DayClock): string {
  const window = windowAt(open, seconds);
  if (!window) return "Closed for the day";
  const until = clock(window.toSeconds);
  return window.fromSeconds > 0 ? `Open ${clock(window.fromSeconds)} to ${until}` : `Open until ${until}`;
}

/** What a driver's link holds. */
export interface Link {
  runId: string;
  crewId: string;
  token: string;
}

/** Reads a driver's link, or just its fragment. */
export function readLink(text: string): Link | undefined {
  const fields = new URLSearchParams(text.slice(text.indexOf("#") + 1).trim());
  const [runId, crewId, token] = ["run", "crew", "token"].map((name) => fields.get(name));
  // The token goes into a header, which takes visible ASCII alone.
  return runId && crewId && token && /^[!-~]+$/.test(token) ? { runId, crewId, token } : undefined;
}

export function fragmentOf({ runId, crewId, token }: Link): string {
  return new URLSearchParams({ run: runId, crew: crewId, token }).toString();
}

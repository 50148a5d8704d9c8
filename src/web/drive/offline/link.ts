/** What a driver's link holds. A standing link names no run, and opens whichever its crew is on. */
export interface AnyLink {
  runId?: string;
  crewId: string;
  token: string;
}

export type Link = Required<AnyLink>;

/** Reads a driver's link, or just its fragment. */
export function readLink(text: string): AnyLink | undefined {
  const fields = new URLSearchParams(text.slice(text.indexOf("#") + 1).trim());
  const [runId, crewId, token] = ["run", "crew", "token"].map((name) => fields.get(name) || undefined);
  // The token goes into a header, which takes visible ASCII alone.
  return crewId && token && /^[!-~]+$/.test(token) ? { runId, crewId, token } : undefined;
}

export function fragmentOf({ runId, crewId, token }: AnyLink): string {
  return new URLSearchParams({ ...(runId && { run: runId }), crew: crewId, token }).toString();
}

import { ApiError } from "../../client/api-error.js";
import { Api } from "../../client/api.js";
import { changeRun, type SavedRun } from "./saved-run.js";

/** On one bar of signal a request may hang for minutes. It is given up after this long, and made again. */
const TIMEOUT_MILLISECONDS = { usual: 20_000, bulk: 120_000 };

export function patiently(size: keyof typeof TIMEOUT_MILLISECONDS = "usual"): { signal: AbortSignal } {
  return { signal: AbortSignal.timeout(TIMEOUT_MILLISECONDS[size]) };
}

/** The link has expired or was withdrawn, or its run is gone. */
export function isShutOut(error: unknown): boolean {
  return error instanceof ApiError && [401, 403, 404].includes(error.status);
}

/** Adds a token behind those that the run has, so that a link that was withdrawn never displaces a good one. */
export function withToken(run: SavedRun, token: string): SavedRun {
  return { ...run, otherTokens: [...new Set([...tokensOf(run), token])].slice(1) };
}

/** Calls the service under the first of the run's tokens that it takes. That one is tried first from then on. */
export async function asCrew<Answer>(run: SavedRun, call: (api: Api) => Promise<Answer>): Promise<Answer> {
  const tokens = tokensOf(run);
  for (let index = 0; ; index++) {
    try {
      const answer = await call(new Api(tokens[index]));
      if (index > 0) await changeRun(run.link, (saved) => preferring(saved, tokens[index]));
      return answer;
    } catch (error) {
      if (!isShutOut(error) || index === tokens.length - 1) throw error;
    }
  }
}

function preferring(run: SavedRun, token: string): SavedRun {
  return { ...run, link: { ...run.link, token }, otherTokens: tokensOf(run).filter((other) => other !== token) };
}

function tokensOf({ link, otherTokens = [] }: SavedRun): string[] {
  return [link.token, ...otherTokens];
}

import pRetry from "p-retry";
import type { z } from "zod";
import { requestTo, type Question } from "./request-to.js";
import { RoadEngineError, type EngineFault } from "./road-engine.js";

/** How long one request may take, how often it is tried, and the first pause between tries, which then doubles. */
export interface Patience {
  timeoutSeconds: number;
  attempts: number;
  pauseSeconds: number;
}

/** A full Valhalla table of a large city takes tens of seconds on a small server. */
const DEFAULT_PATIENCE: Patience = { timeoutSeconds: 60, attempts: 3, pauseSeconds: 1 };

/** Where an engine is, and when to stop waiting for it. */
export interface EngineLink {
  /** It may hold a path, a query such as an API key, and a user and password. */
  url: string;
  signal?: AbortSignal;
  patience?: Patience;
}

/** What differs between the engines' HTTP: their name, and how they word a refusal. */
export interface Dialect {
  name: string;
  readRefusal(body: unknown): { fault: EngineFault; reason: string } | undefined;
}

export interface EngineRequest<Reply> extends Question {
  reply: z.ZodType<Reply>;
}

export type AskEngine = <Reply>(request: EngineRequest<Reply>) => Promise<Reply>;

/** Asks with a timeout and bounded retries. Fails with a `RoadEngineError`, or with the signal's reason. */
export function engineClient(dialect: Dialect, { url, signal, patience = DEFAULT_PATIENCE }: EngineLink): AskEngine {
  const failure = (fault: EngineFault, what: string): RoadEngineError =>
    new RoadEngineError(fault, `${dialect.name} ${what}`);

  async function exchange(request: EngineRequest<unknown>): Promise<{ status: number; body: unknown }> {
    const timeout = AbortSignal.timeout(patience.timeoutSeconds * 1000);
    try {
      const response = await fetch(requestTo(url, request), {
        signal: signal ? AbortSignal.any([signal, timeout]) : timeout,
      });
      return { status: response.status, body: jsonOrNothing(await response.text()) };
    } catch (error) {
      signal?.throwIfAborted();
      if (timeout.aborted) throw failure("unavailable", `did not answer within ${patience.timeoutSeconds} s`);
      const code = (error as { cause?: { code?: string } }).cause?.code;
      throw failure("unavailable", `cannot be reached${code ? ` (${code})` : ""}`);
    }
  }

  async function askOnce<Reply>(request: EngineRequest<Reply>): Promise<Reply> {
    const { status, body } = await exchange(request);
    if (status >= 500 || status === 408 || status === 429) throw failure("unavailable", `answered with HTTP ${status}`);
    if (status === 413 || status === 414) throw failure("tooBig", `answered with HTTP ${status}`);
    if (status !== 200) {
      const refusal = dialect.readRefusal(body);
      if (refusal) throw failure(refusal.fault, `refused the request: ${refusal.reason}`);
      throw failure("broken", `answered with HTTP ${status}: check its address in the settings`);
    }
    const reply = request.reply.safeParse(body);
    if (!reply.success) throw failure("broken", "gave a reply that cannot be read: check its address in the settings");
    return reply.data;
  }

  return (request) =>
    pRetry(() => askOnce(request), {
      retries: patience.attempts - 1,
      minTimeout: patience.pauseSeconds * 1000,
      signal,
      shouldRetry: (error) => error instanceof RoadEngineError && error.fault === "unavailable",
    });
}

function jsonOrNothing(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

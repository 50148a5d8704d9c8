import type { LookupAddress } from "node:dns";
import { lookup } from "node:dns/promises";
import http from "node:http";
import https from "node:https";
import type { LookupFunction } from "node:net";
import { literalAddressOf, mayConnectTo } from "./destination-guard.js";

/** Standard Webhooks advises 15 to 30. */
const TIMEOUT_SECONDS = 15;

const REFUSED = "The destination is an internal address, which QUOTAROUTE_WEBHOOK_ALLOW does not list";

export interface Post {
  url: string;
  headers: Record<string, string>;
  body: string;
}

export interface PostOptions {
  /** The internal addresses and ranges that the operator allows. */
  allowed: readonly string[];
  signal?: AbortSignal;
  timeoutSeconds?: number;
  resolve?: (hostname: string) => Promise<LookupAddress[]>;
}

/** What came of one attempt. The reply's body is never read, so a webhook cannot be used to fetch anything. */
export interface PostResult {
  httpStatus?: number;
  /** Absent on success. */
  error?: string;
  retryAfter?: string;
}

/** Sends one message, and follows no redirect. It throws only when `signal` aborts. */
export async function post(message: Post, options: PostOptions): Promise<PostResult> {
  const { signal, timeoutSeconds = TIMEOUT_SECONDS } = options;
  const timeout = AbortSignal.timeout(timeoutSeconds * 1000);
  try {
    const reply = await exchange(message, {
      ...options,
      signal: AbortSignal.any(signal ? [signal, timeout] : [timeout]),
    });
    const httpStatus = reply.statusCode ?? 0;
    if (httpStatus >= 200 && httpStatus < 300) return { httpStatus };
    const isRedirect = httpStatus >= 300 && httpStatus < 400;
    const error = `The receiver answered with HTTP ${httpStatus}${isRedirect ? ", and redirects are not followed" : ""}`;
    return { httpStatus, error, retryAfter: reply.headers["retry-after"] };
  } catch (error) {
    signal?.throwIfAborted();
    if (timeout.aborted) return { error: `The receiver did not answer within ${timeoutSeconds} s` };
    const { code, message: reason } = error as NodeJS.ErrnoException;
    return { error: code ? `The receiver cannot be reached (${code})` : reason };
  }
}

function exchange({ url, headers, body }: Post, options: PostOptions): Promise<http.IncomingMessage> {
  const target = new URL(url);
  // Node makes no lookup for an address that is spelled out.
  const literal = literalAddressOf(target);
  if (literal !== undefined && !mayConnectTo(literal, options.allowed)) throw new Error(REFUSED);

  return new Promise((resolve, reject) => {
    const request = (target.protocol === "https:" ? https : http).request(target, {
      method: "POST",
      headers: { "content-type": "application/json", "user-agent": "quotaroute", ...headers },
      // A connection of its own: one from a pool, or through a proxy, would not pass the guard.
      agent: false,
      lookup: guardedLookup(options),
      signal: options.signal,
    });
    request.on("response", (reply) => resolve(reply.destroy()));
    request.on("error", reject);
    request.on("close", () => reject(new Error("The receiver closed the connection without an answer")));
    request.end(body);
  });
}

/** The socket connects to the very addresses that were checked, so a name cannot change its answer in between. */
function guardedLookup({ allowed, resolve = (name) => lookup(name, { all: true }) }: PostOptions): LookupFunction {
  return (hostname, { all }, done) => {
    resolve(hostname).then(
      (found) => {
        const safe = found.filter(({ address }) => mayConnectTo(address, allowed));
        if (safe.length === 0) done(new Error(REFUSED), "");
        else if (all) done(null, safe);
        else done(null, safe[0].address, safe[0].family);
      },
      (error: Error) => done(error, ""),
    );
  };
}

import type { Request, RequestHandler } from "express";
import { ipKeyGenerator, rateLimit } from "express-rate-limit";
import { hashOf, RUN_TOKEN_PREFIX } from "../../operations/access/secret.js";
import { sendProblem } from "../problem-details.js";

/** A key may serve a whole office or another program, where a token serves one phone. */
const KEY_FACTOR = 10;
const RUN_IN_PATH = /^\/v1\/runs\/([\da-f-]{36})/;

/**
 * Stops a client that has run wild. Requests are counted by the secret that they carry, never by their address, which
 * a whole fleet may share. A key is counted apart for each run, so that a driver who reports through a key is not
 * held up by whatever else uses it.
 */
export function rateLimits(perMinute: number): RequestHandler {
  return rateLimit({
    windowMs: 60_000,
    limit: (request) => (isKey(secretOf(request)) ? perMinute * KEY_FACTOR : perMinute),
    keyGenerator(request) {
      const secret = secretOf(request);
      if (secret === undefined) return ipKeyGenerator(request.ip ?? "");
      return isKey(secret) ? `${hashOf(secret)} ${RUN_IN_PATH.exec(request.originalUrl)?.[1] ?? ""}` : hashOf(secret);
    },
    standardHeaders: "draft-7",
    legacyHeaders: false,
    handler: (_request, response) =>
      sendProblem(response, { status: 429, detail: "Too many requests. Wait for the seconds that Retry-After gives." }),
  });
}

function secretOf(request: Request): string | undefined {
  return /^\S+ +(\S.*)$/.exec(request.get("authorization") ?? "")?.[1];
}

function isKey(secret: string | undefined): boolean {
  return secret?.startsWith(RUN_TOKEN_PREFIX) === false;
}

import { randomUUID } from "node:crypto";
import type { RequestHandler } from "express";
import type { Logger } from "pino";
import type { Metrics } from "./metrics.js";
import { PROBE_PATHS } from "./probes.js";

const ACCEPTED_ID = /^[\w.:-]{1,128}$/;
/** What nginx logs for a client that left before its answer. */
const CLIENT_LEFT = 499;

/** Gives each request an id, or keeps the one that a proxy gave it, and logs and counts it when it ends. */
export function requestLog(log: Logger, metrics: Metrics): RequestHandler {
  return (request, response, next) => {
    const { method, path } = request;
    const given = request.get("x-request-id");
    const requestId = given !== undefined && ACCEPTED_ID.test(given) ? given : randomUUID();
    const child = log.child({ requestId });
    const startedAt = performance.now();
    response.set("X-Request-Id", requestId).locals.log = child;

    response.once("close", () => {
      const ms = performance.now() - startedAt;
      const status = response.headersSent ? response.statusCode : CLIENT_LEFT;
      child[PROBE_PATHS.includes(path) ? "debug" : "info"]({ method, path, status, ms: Math.round(ms) }, "Request");
      // The route's pattern, never the path: a label for each id would swamp Prometheus.
      const pattern = (request.route as { path?: unknown } | undefined)?.path;
      const route = typeof pattern === "string" && pattern.startsWith("/v1/") ? pattern : "other";
      metrics.countRequest({ method, route, status }, ms / 1000);
    });
    next();
  };
}

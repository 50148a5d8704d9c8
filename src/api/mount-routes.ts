import { Router, type Request, type RequestHandler } from "express";
import { z } from "zod";
import { InputError } from "../model/input-error.js";
import { parse } from "../model/parse.js";
import type { Context } from "../operations/context.js";
import { SERVICE_LIMITS } from "../operations/limits.js";
import { isRace } from "../store/database-errors.js";
import { authorize } from "./authorize.js";
import { nothingAt, sendProblem } from "./problem-details.js";
import { jsonReader } from "./read-json.js";
import { statusOf, type Route } from "./route.js";

/** A route that takes no query or no body refuses one, so that `?dryRun=true` never deletes in earnest. */
const NOTHING = z.strictObject({});

const TRIES = 3;

export function mountRoutes(context: Context, routes: readonly Route[]): Router {
  const router = Router();
  const expressPath = (path: string): string => path.replaceAll(/\{(\w+)\}/g, ":$1");
  for (const route of routes) router[route.method](expressPath(route.path), handlerOf(context, route));
  for (const path of new Set(routes.map((route) => route.path))) {
    const allowed = routes.filter((route) => route.path === path).map(({ method }) => method.toUpperCase());
    router.all(expressPath(path), (request, response) => {
      response.set("Allow", allowed.join(", "));
      sendProblem(response, { status: 405, detail: `${path} takes ${allowed.join(", ")}, and not ${request.method}.` });
    });
  }
  return router;
}

function handlerOf(context: Context, route: Route): RequestHandler {
  const readJson = jsonReader(route.maxBodyBytes ?? SERVICE_LIMITS.jsonBodyBytes);
  const readsJson = route.method !== "get" && route.upload === undefined;

  return async (request, response) => {
    // First, so that no body is read for a stranger.
    const caller = await authorize(context, request, route.access);
    const params = paramsOf(route, request);
    const body = readsJson ? await readJson(request, response) : {};

    response.status(statusOf(route)).set("Cache-Control", "private, no-cache");
    const answer = await handle(route, {
      context,
      caller,
      params,
      query: parse(route.query ?? NOTHING, request.query),
      headers: route.headers && parse(route.headers, request.headers),
      body: parse(route.bodyFor?.(body) ?? route.body ?? NOTHING, body),
      request,
      response,
    });
    if (route.produces) return;
    if (route.answer) response.json(answer);
    else response.end();
  };
}

/** A transaction that lost a race stored nothing, and another try meets the winner's result. A file is read only once. */
async function handle(route: Route, call: Parameters<Route["handle"]>[0]): Promise<unknown> {
  for (let tries = 1; ; tries++) {
    try {
      return await route.handle(call);
    } catch (error) {
      if (!isRace(error) || tries === TRIES || route.upload || call.response.headersSent) throw error;
    }
  }
}

/** An id that breaks the rules names nothing, except in a PUT, where it is the name that the caller has chosen. */
function paramsOf({ params, method }: Route, request: Request): unknown {
  try {
    return params && parse(params, request.params);
  } catch (error) {
    throw error instanceof InputError && method !== "put" ? nothingAt(request, error.message) : error;
  }
}

import { promisify } from "node:util";
import express, { Router, type RequestHandler } from "express";
import { parse } from "../model/parse.js";
import type { Context } from "../operations/context.js";
import { SERVICE_LIMITS } from "../operations/limits.js";
import { authorize } from "./authorize.js";
import { nothingAt, sendProblem } from "./problem-details.js";
import { statusOf, type Route } from "./route.js";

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
  // Any content type will do: `curl -d` labels JSON as a form, and no browser adds a bearer key by itself.
  const limit = route.maxBodyBytes ?? SERVICE_LIMITS.jsonBodyBytes;
  const readJson = promisify(express.json({ limit, type: () => true }));

  return async (request, response) => {
    // First, so that no body is read for a stranger.
    const caller = await authorize(context, request, route.access);
    const params = route.params?.safeParse(request.params);
    if (params?.success === false) throw nothingAt(request);
    if (route.body) await readJson(request, response);

    response.status(statusOf(route)).set("Cache-Control", "private, no-cache");
    const answer = await route.handle({
      context,
      caller,
      params: params?.data,
      query: route.query && parse(route.query, request.query),
      headers: route.headers && parse(route.headers, request.headers),
      body: route.body && parse(route.body, request.body ?? {}),
      request,
      response,
    });
    if (route.produces) return;
    if (route.answer) response.json(answer);
    else response.end();
  };
}

import { STATUS_CODES } from "node:http";
import { OpenApiGeneratorV31, OpenAPIRegistry, type RouteConfig } from "@asteasolutions/zod-to-openapi";
import { problemDetailsSchema } from "./problem-details.js";
import { statusOf, type Access, type Route } from "./route.js";

const WHO_MAY: Record<Access, string> = {
  admin: "Needs an admin key.",
  dispatcher: "Needs a key.",
  crew: "Needs a key, or a token of this run.",
};

const FILE = { schema: { type: "string", format: "binary" } } as const;

/** The OpenAPI document of the routes, which are grouped by its tags. */
export function describeApi(groups: Record<string, readonly Route[]>): object {
  const registry = new OpenAPIRegistry();
  registry.registerComponent("securitySchemes", "bearer", { type: "http", scheme: "bearer" });
  for (const [tag, routes] of Object.entries(groups)) {
    for (const route of routes) registry.registerPath(describeRoute(tag, route));
  }
  return new OpenApiGeneratorV31(registry.definitions).generateDocument({
    openapi: "3.1.0",
    info: {
      title: "quotaroute",
      version: "1",
      description: "Plans routes for crews who must reach a quota. Times are seconds, and dates are the depot's own.",
    },
    security: [{ bearer: [] }],
  });
}

function describeRoute(tag: string, route: Route): RouteConfig {
  const { name, method, path, summary, params, query, headers, body, upload, answer, produces } = route;
  const status = statusOf(route);
  const viewer = method !== "get" && route.access !== "admin" && "A viewer's key is refused.";
  const files = produces && Object.fromEntries(produces.map((type) => [type, FILE]));
  return {
    operationId: name,
    tags: [tag],
    method,
    path,
    summary,
    description: [route.description, WHO_MAY[route.access], viewer].filter(Boolean).join(" "),
    request: {
      params,
      query,
      headers,
      ...(body && {
        body: { required: !body.safeParse({}).success, content: { "application/json": { schema: body } } },
      }),
      ...(upload && { body: { required: true, description: upload, content: { "application/octet-stream": FILE } } }),
    },
    responses: {
      [status]: {
        description: STATUS_CODES[status] ?? "",
        content: answer ? { ...files, "application/json": { schema: answer } } : files,
      },
      default: { description: "An error.", content: { "application/problem+json": { schema: problemDetailsSchema } } },
    },
  };
}

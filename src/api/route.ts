import type { Request, Response } from "express";
import type { z } from "zod";
import type { Caller } from "../operations/access/authenticate.js";
import type { Context } from "../operations/context.js";

/** The least that a caller must be. `crew` admits any key, and a token of the run that the path's `{run}` names. */
export type Access = "admin" | "dispatcher" | "crew";

/** A request whose parts have passed their schemas. */
export interface Call<Params, Query, Body, Headers> {
  context: Context;
  caller: Caller;
  params: Params;
  query: Query;
  body: Body;
  headers: Headers;
  request: Request;
  response: Response;
}

type Fields<Output> = z.ZodObject & z.ZodType<Output>;

/** One definition gives a route's checks, its handler's types and its entry in /openapi.json. */
export interface Route<Params = unknown, Query = unknown, Body = unknown, Headers = unknown, Answer = unknown> {
  /** The OpenAPI operationId, such as `listSites`. */
  name: string;
  method: "get" | "put" | "post" | "patch" | "delete";
  /** In full and in OpenAPI's spelling: `/v1/depots/{depot}`. */
  path: `/v1/${string}`;
  summary: string;
  description?: string;
  access: Access;
  params?: Fields<Params>;
  query?: Fields<Query>;
  /** By their names in lower case. */
  headers?: Fields<Headers>;
  /** A JSON body. A request with none is read as `{}`. */
  body?: z.ZodType<Body>;
  /** Where `body` is a union: the spelling that a request is meant in. */
  bodyFor?: (json: unknown) => z.ZodType<Body>;
  maxBodyBytes?: number;
  /** Describes a body that is a file. It is left unread, for the handler to stream from `request`. */
  upload?: string;
  /** Default 200, or 204 where there is neither `answer` nor `produces`. */
  status?: number;
  /** What `handle` returns, which is sent as JSON. */
  answer?: z.ZodType<Answer>;
  /** The media types of an answer that the handler writes to `response` itself. */
  produces?: readonly string[];
  handle(call: Call<Params, Query, Body, Headers>): Promise<NoInfer<Answer>> | NoInfer<Answer>;
}

/** Types the handler by the schemas beside it. */
export function route<Params, Query, Body, Headers, Answer = void>(
  definition: Route<Params, Query, Body, Headers, Answer>,
): Route {
  return definition;
}

export function statusOf({ status, answer, produces }: Route): number {
  return status ?? (answer || produces ? 200 : 204);
}

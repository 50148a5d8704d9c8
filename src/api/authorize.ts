import type { Request } from "express";
import { authenticate, type Caller } from "../operations/access/authenticate.js";
import type { Context } from "../operations/context.js";
import { Refusal } from "../operations/refusal.js";
import type { Access } from "./route.js";

/** Who sent the request, if they may use a route with this access. */
export async function authorize(context: Context, request: Request, access: Access): Promise<Caller> {
  const secret = /^Bearer +(\S.*)$/i.exec(request.get("authorization") ?? "")?.[1];
  if (secret === undefined) throw new Refusal("unauthenticated", "Send a key, as Authorization: Bearer KEY.");
  const caller = await authenticate(context, secret);
  if (caller.role === "crew" && (access !== "crew" || request.params.run !== caller.runId)) {
    throw new Refusal("forbidden", "A run's token is good only for reading that run and reporting on it.");
  }
  if (access === "admin" && caller.role !== "admin") throw new Refusal("forbidden", "This needs an admin key.");
  return caller;
}

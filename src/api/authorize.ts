import type { Request } from "express";
import { authenticate, mayOpenRun, type Caller, type CrewCaller } from "../operations/access/authenticate.js";
import type { Context } from "../operations/context.js";
import { Refusal } from "../operations/refusal.js";
import type { Access } from "./route.js";

/** Who sent the request, if they may use a route with this access. */
export async function authorize(context: Context, request: Request, access: Access): Promise<Caller> {
  const secret = /^Bearer +(\S.*)$/i.exec(request.get("authorization") ?? "")?.[1];
  if (secret === undefined) throw new Refusal("unauthenticated", "Send a key, as Authorization: Bearer KEY.");
  const caller = await authenticate(context, secret);
  if (caller.role === "crew" && (access !== "crew" || !(await isOwn(context, caller, request)))) {
    throw new Refusal("forbidden", "A run's token is good only for reading that run and reporting on it.");
  }
  if (access === "admin" && caller.role !== "admin") throw new Refusal("forbidden", "This needs an admin key.");
  if (caller.role === "viewer" && !["GET", "HEAD"].includes(request.method)) {
    throw new Refusal("forbidden", "This key is a viewer's: it may look at everything, and change nothing.");
  }
  return caller;
}

/** A crew's route that names no run is for standing links. */
async function isOwn(context: Context, caller: CrewCaller, { params: { run } }: Request): Promise<boolean> {
  return typeof run === "string" ? mayOpenRun(context, caller, run) : "depotId" in caller;
}

import type { Caller } from "./authenticate.js";
import { CONFIGURED_KEY_NAME } from "./ensure-admin-key.js";

/** What a record of changes calls whoever made one. Keys are all that the service knows of people. */
export function nameOfCaller(caller: Caller): string {
  if (caller.role === "crew") return `Crew ${caller.crewId}`;
  return caller.key.name === CONFIGURED_KEY_NAME ? "Administrator" : caller.key.name;
}

import type { Caller } from "./authenticate.js";

/** What a record of changes calls whoever made one. Keys are all that the service knows of people. */
export function nameOfCaller(caller: Caller): string {
  return caller.role === "crew" ? `Crew ${caller.crewId}` : caller.key.name;
}

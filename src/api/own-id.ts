import { InputError } from "../model/input-error.js";
import { idSchema } from "../model/scalars.js";

/** Lets a PUT's body keep the id that a GET gave. */
export const ownId = { id: idSchema.optional().describe("If it is given, it must be the path's.") };

/** The body without its id. Another id than the path's is a slip, or a renaming that would not happen. */
export function withoutOwnId<Body extends { id?: string }>(pathId: string, { id, ...rest }: Body): Omit<Body, "id"> {
  if (id === undefined || id === pathId) return rest;
  throw new InputError({ field: "id", message: `must be "${pathId}", as in the path, or be left out` });
}

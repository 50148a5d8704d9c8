import { hasStatus } from "../../client/api-error.js";
import type { Api } from "../../client/api.js";

/** Creates a site or a depot, and says whether its id was free. It never replaces the id's owner. */
export async function createRecord(api: Api, route: string, body: object): Promise<boolean> {
  try {
    await api.send("PUT", route, { body, headers: { "If-None-Match": "*" } });
    return true;
  } catch (error) {
    if (hasStatus(error, 412)) return false;
    throw error;
  }
}

/** Calls `create` with ids made from a name until one is free, and gives that. Those of `taken` are not tried. */
export async function underFreeId(
  name: string,
  taken: readonly { id: string }[],
  create: (id: string) => Promise<boolean>,
): Promise<string> {
  const words = name.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["unnamed"];
  const stem = [...words.join("-")].slice(0, 60).join("");
  const used = new Set(taken.map(({ id }) => id));
  for (let number = 1; ; number++) {
    const id = number === 1 ? stem : `${stem}-${number}`;
    if (!used.has(id) && (await create(id))) return id;
  }
}

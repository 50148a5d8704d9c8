import { createHash } from "node:crypto";
import { InputError } from "../model/input-error.js";
import type { EngineLink } from "./engine-client.js";
import { osrm } from "./osrm.js";
import { DEFAULT_MAX_SNAP_METRES, type RoadTravel } from "./requested-travel.js";
import type { RoadEngine } from "./road-engine.js";
import { valhalla } from "./valhalla.js";

/** The engines' addresses, from the operator's settings. */
export type EngineUrls = Partial<Record<RoadTravel["kind"], string>>;

export interface EngineAccess extends Omit<EngineLink, "url"> {
  engines: EngineUrls;
}

const ADAPTERS = { osrm, valhalla };

/** The engine that `travel` asks for, and the name under which its answers are cached. */
export function openEngine(
  { kind, profile, maxSnapMetres = DEFAULT_MAX_SNAP_METRES }: RoadTravel,
  { engines, signal, patience }: EngineAccess,
): { engine: RoadEngine; source: string } {
  const url = engines[kind];
  if (url === undefined) {
    throw new InputError({ field: "travel.kind", message: `${kind} needs ${kind.toUpperCase()}_URL to be set` });
  }
  // A new password or API key is still the same map.
  const { origin, pathname } = new URL(url);
  const server = createHash("sha256").update(origin + pathname.replace(/\/$/, ""));
  return {
    engine: ADAPTERS[kind]({ url, signal, patience }, { profile, maxSnapMetres }),
    source: [kind, profile ?? "default", maxSnapMetres, server.digest("hex").slice(0, 12)].join("/"),
  };
}

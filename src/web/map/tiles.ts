import { createContext } from "preact";
import type { MapTiles } from "../../api/pages/map-tiles.js";

/** The operator's choice of background, or null for none. */
export const TilesContext = createContext<MapTiles | null>(null);

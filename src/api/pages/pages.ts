import compression from "compression";
import express, { type RequestHandler, type Router } from "express";
import { contentSecurityPolicy, referrerPolicy } from "helmet";
import { createRequire } from "node:module";
import path from "node:path";
import { SHEET_STYLE_HASH } from "../../files/exports/sheet-style.js";
import { tileOrigins, type MapTiles, type PageSettings } from "./map-tiles.js";

const PAGES = { "/": "index.html", "/docs": "docs/index.html" };

/** Serves the dispatcher's page, the driver's page and the API reference. They hold no data, and need no key. */
export function pages(settings: PageSettings): Router {
  // Found through the package's own name, so that it is the same folder from src and from dist.
  const root = path.join(createRequire(import.meta.url).resolve("quotaroute/package.json"), "../dist/web");
  const router = express.Router();
  const headers = [policyFor(settings.tiles), referrerPolicy({ policy: "no-referrer" }), compression()];

  for (const [route, file] of Object.entries(PAGES)) {
    router.get(route, ...headers, (_, response) => response.sendFile(file, { root }));
  }
  router.get("/settings.json", (_, response) => void response.json(settings));
  // An asset's name holds a hash of its content.
  router.use("/assets", headers, express.static(`${root}/assets`, { immutable: true, maxAge: "1y" }));
  router.use("/drive", headers, express.static(`${root}/drive`));
  return router;
}

/** No inline script, nothing from another host but tiles, and no string is ever made into script. */
function policyFor(tiles: MapTiles | null): RequestHandler {
  return contentSecurityPolicy({
    useDefaults: false,
    directives: {
      defaultSrc: ["'none'"],
      scriptSrc: ["'self'"],
      // The printable sheet is printed from a frame, which inherits this policy.
      styleSrc: ["'self'", SHEET_STYLE_HASH],
      fontSrc: ["'self'"],
      connectSrc: ["'self'"],
      manifestSrc: ["'self'"],
      workerSrc: ["'self'"],
      // Leaflet cancels a tile's download by pointing it at a data: image.
      // A driver's photo is fetched with the key, and shown from memory.
      imgSrc: ["'self'", "blob:", ...(tiles ? ["data:", ...(tileOrigins(tiles.url) ?? [])] : [])],
      baseUri: ["'none'"],
      formAction: ["'none'"],
      frameAncestors: ["'none'"],
    },
  });
}

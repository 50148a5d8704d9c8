import express, { type Express } from "express";
import helmet from "helmet";
import type { Context } from "../operations/context.js";
import { authorize } from "./authorize.js";
import { mountRoutes } from "./mount-routes.js";
import { describeApi } from "./openapi.js";
import type { MapTiles } from "./pages/map-tiles.js";
import { pages } from "./pages/pages.js";
import { answerErrors, nothingAt } from "./problem-details.js";
import { routeGroups } from "./route-groups.js";

export function createApp(context: Context, tiles: MapTiles | null = null): Express {
  const app = express();
  let description: object | undefined;

  app.disable("x-powered-by");
  // HSTS belongs to whatever ends TLS in front of the service.
  app.use(["/v1", "/openapi.json"], helmet({ strictTransportSecurity: false }));
  app.get("/openapi.json", (_request, response) => response.json((description ??= describeApi(routeGroups))));
  app.use(mountRoutes(context, Object.values(routeGroups).flat()));
  app.use("/v1", async (request, _response, next) => {
    await authorize(context, request, "dispatcher");
    next();
  });
  app.use(pages({ tiles }));

  app.use((request, _response, next) => next(nothingAt(request)));
  app.use(answerErrors(context.log));
  return app;
}

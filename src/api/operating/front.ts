import express, { type Express } from "express";
import { createApp } from "../app.js";
import type { MapTiles } from "../pages/map-tiles.js";
import { answerErrors } from "../problem-details.js";
import { crossOrigin } from "./cross-origin.js";
import { probes, type Operating } from "./probes.js";
import { QUEUE_BOARD_PATH, queueBoard } from "./queue-board.js";
import { rateLimits } from "./rate-limits.js";
import { requestLog } from "./request-log.js";

export interface FrontSettings {
  /** 0: no limit. */
  requestsPerMinute: number;
  tiles?: MapTiles | null;
  corsOrigins?: readonly string[];
}

/** The API and the pages, with all that an operator needs around them. */
export function createFront(operating: Operating, { requestsPerMinute, tiles, corsOrigins }: FrontSettings): Express {
  const { context, queues, metrics } = operating;
  const front = express().disable("x-powered-by");
  front.use(requestLog(context.log, metrics));
  front.use(probes(operating));
  if (corsOrigins) front.use(["/v1", "/openapi.json"], crossOrigin(corsOrigins));
  if (requestsPerMinute > 0) front.use(["/v1", QUEUE_BOARD_PATH], rateLimits(requestsPerMinute));
  front.use(QUEUE_BOARD_PATH, queueBoard(context, queues));
  front.use(createApp(context, tiles));
  front.use(answerErrors(context.log));
  return front;
}

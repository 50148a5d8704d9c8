import { createBullBoard } from "@bull-board/api";
import { BullMQAdapter } from "@bull-board/api/bullMQAdapter";
import { ExpressAdapter } from "@bull-board/express";
import { Router, type Request } from "express";
import helmet from "helmet";
import type { Context } from "../../operations/context.js";
import { Refusal } from "../../operations/refusal.js";
import type { Queues } from "../../queue/queues.js";
import { authorize } from "../authorize.js";

export const QUEUE_BOARD_PATH = "/admin/queues";

/** The board asks another site for a font, and does well without it. */
const OWN_FILES_ONLY = { styleSrc: ["'self'", "'unsafe-inline'"], fontSrc: ["'self'"], upgradeInsecureRequests: null };

/** bull-board, for admins. A browser asks for a password, which is an admin key. */
export function queueBoard(context: Context, queues: Queues): Router {
  const serverAdapter = new ExpressAdapter().setBasePath(QUEUE_BOARD_PATH);
  createBullBoard({
    queues: Object.values(queues.byKind).map((queue) => new BullMQAdapter(queue)),
    serverAdapter,
    options: { uiConfig: { boardTitle: "quotaroute" } },
  });

  const router = Router();
  router.use(helmet({ strictTransportSecurity: false, contentSecurityPolicy: { directives: OWN_FILES_ONLY } }));
  router.use(async (request, response, next) => {
    if (isForged(request)) throw new Refusal("forbidden", "Another site may not change the queues.");
    request.headers.authorization = asBearer(request.headers.authorization);
    try {
      await authorize(context, request, "admin");
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      response.status(error.reason === "forbidden" ? 403 : 401).set("WWW-Authenticate", 'Basic realm="quotaroute"');
      response.type("text").send("Sign in with any name, and an admin key as the password.");
      return;
    }
    next();
  });
  return router.use(serverAdapter.getRouter() as Router);
}

function asBearer(authorization: string | undefined): string | undefined {
  const basic = /^Basic +(\S+)$/i.exec(authorization ?? "")?.[1];
  if (basic === undefined) return authorization;
  const nameAndPassword = Buffer.from(basic, "base64").toString();
  return `Bearer ${nameAndPassword.slice(nameAndPassword.indexOf(":") + 1)}`;
}

/** A browser adds a remembered password to any request, even to one that another site's page makes. */
function isForged(request: Request): boolean {
  if (["GET", "HEAD"].includes(request.method)) return false;
  const [site, origin] = [request.get("sec-fetch-site"), request.get("origin")];
  if (site !== undefined) return site !== "same-origin";
  return origin !== undefined && !origin.endsWith(`://${request.get("host")}`);
}

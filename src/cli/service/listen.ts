import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import { isIPv6, type AddressInfo } from "node:net";
import pTimeout from "p-timeout";
import { InputError } from "../../model/input-error.js";

/** Longer than the 60 s for which load balancers keep a connection, so that they close it first. */
const KEEP_ALIVE_MS = 65_000;
const IDLE_SWEEP_MS = 50;

export interface Listener {
  /** Where a browser on this machine finds it. */
  origin: string;
  /** Requests wait until this is called. */
  answerWith(app: RequestListener): void;
  /** Takes no new connections, and gives the requests under way `graceMs` to end. */
  close(graceMs: number): Promise<void>;
}

export async function listen(host: string, port: number): Promise<Listener> {
  let answerWith!: Listener["answerWith"];
  const ready = new Promise<RequestListener>((resolve) => (answerWith = resolve));
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, (request, response) => {
    if (!server.listening) response.setHeader("Connection", "close");
    void ready.then((app) => app(request, response));
  });
  await once(server.listen(port, host), "listening").catch((error: NodeJS.ErrnoException) => {
    throw explain(error, host, port);
  });

  const shownHost = ["0.0.0.0", "::"].includes(host) ? "localhost" : isIPv6(host) ? `[${host}]` : host;
  return {
    origin: `http://${shownHost}:${(server.address() as AddressInfo).port}`,
    answerWith,
    async close(graceMs) {
      const sweep = setInterval(() => server.closeIdleConnections(), IDLE_SWEEP_MS);
      const closed = new Promise((resolve) => server.close(resolve));
      if (graceMs > 0) await pTimeout(closed, { milliseconds: graceMs, message: false });
      clearInterval(sweep);
      server.closeAllConnections();
    },
  };
}

function explain({ code }: NodeJS.ErrnoException, host: string, port: number): InputError {
  if (code === "EADDRINUSE") {
    return new InputError({ field: "PORT", message: `${port} is in use. Stop what uses it, or choose another.` });
  }
  if (code === "EACCES")
    return new InputError({ field: "PORT", message: `${port} needs root. Choose one above 1023.` });
  return new InputError({
    field: "HOST",
    message: `cannot listen on ${host} (${code}). Name an address of this machine.`,
  });
}

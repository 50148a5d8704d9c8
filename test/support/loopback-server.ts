import { once } from "node:events";
import { createServer, type IncomingHttpHeaders, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";

export interface Received {
  method: string;
  url: string;
  headers: IncomingHttpHeaders;
  body: string;
}

/** An HTTP server on 127.0.0.1 that records what it is sent, and stops when the test ends. */
export async function startLoopbackServer(answer: (request: Received, response: ServerResponse) => void) {
  const received: Received[] = [];
  const seen = { connections: 0 };
  const server = createServer(async (request, response) => {
    const body = await text(request).catch(() => "");
    received.push({ method: request.method!, url: request.url!, headers: request.headers, body });
    answer(received.at(-1)!, response);
  });
  server.on("connection", () => seen.connections++);
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return { url: `http://127.0.0.1:${port}`, port, received, seen };
}

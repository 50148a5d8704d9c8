import { randomInt } from "node:crypto";
import { createServer } from "node:net";

/** A free loopback port below those of outgoing connections, so that a server can stop and come back to it. */
export async function freePort(): Promise<number> {
  const port = randomInt(12_000, 20_000);
  const isFree = await new Promise((resolve) => {
    const probe = createServer().on("error", () => resolve(false));
    probe.listen(port, "127.0.0.1", () => probe.close(() => resolve(true)));
  });
  return isFree ? port : freePort();
}

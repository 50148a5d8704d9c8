import { spawn, spawnSync, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { tmpdir } from "node:os";
import { Redis } from "ioredis";
import { freePort } from "./free-port.js";

export const hasRedis = spawnSync("redis-server", ["--version"]).status === 0;

/** The backends that BullMQ can be tested on here. `npm test` says so when Redis is not among them. */
export const BACKENDS = hasRedis ? (["postgres", "redis"] as const) : (["postgres"] as const);

export type TestRedis = Awaited<ReturnType<typeof startTestRedis>>;

/** A real Redis on loopback that stores nothing on disk, so that a stop loses all it held. */
export async function startTestRedis(more: string[] = []) {
  const port = await freePort();
  const url = `redis://127.0.0.1:${port}`;
  let server: ChildProcess | undefined;

  async function start() {
    const settings = ["--port", String(port), "--bind", "127.0.0.1", "--save", "", "--dir", tmpdir(), ...more];
    const child = (server = spawn("redis-server", settings, { stdio: ["ignore", "pipe", "inherit"] }));
    await new Promise<void>((resolve, reject) => {
      let output = "";
      child.stdout.on("data", (chunk) => (output += chunk).includes("Ready to accept") && resolve());
      child.once("exit", () => reject(new Error(`Redis ended:\n${output}`)));
    });
  }

  async function stop() {
    if (server?.kill("SIGKILL")) await once(server, "exit");
    server = undefined;
  }

  async function call(command: string, ...args: (string | number)[]) {
    const client = new Redis(url);
    return client.call(command, ...args).finally(() => client.disconnect());
  }

  await start();
  return { url, port, start, stop, call, flush: () => call("FLUSHALL") };
}

import { expect, test, vi } from "vitest";
import { post } from "../../src/webhooks/post.js";
import { startLoopbackServer } from "../support/loopback-server.js";

const allowed = ["127.0.0.1"];
const messageTo = (url: string) => ({ url, headers: { "webhook-id": "m1" }, body: '{"é":1}' });
const receiver = (status = 204, headers = {}) =>
  startLoopbackServer((_, response) => response.writeHead(status, headers).end());
/** Stands in for DNS, so that no name is really resolved. */
const toLoopback = () => vi.fn(async () => [{ address: "127.0.0.1", family: 4 }]);

test("a message is posted as JSON, with its headers", async () => {
  const { url, received } = await receiver();
  expect(await post(messageTo(`${url}/in?k=1`), { allowed })).toEqual({ httpStatus: 204 });
  const headers = { "webhook-id": "m1", "content-type": "application/json", "content-length": "8" };
  expect(received).toMatchObject([{ method: "POST", url: "/in?k=1", body: '{"é":1}', headers }]);
});

test.each(["127.0.0.1", "2130706433", "[::ffff:127.0.0.1]", "hooks.test"])(
  "%s leads to loopback, and gets no connection unless the operator allows it",
  async (host) => {
    const { port, seen } = await receiver();
    const result = await post(messageTo(`http://${host}:${port}`), { allowed: [], resolve: toLoopback() });
    expect(result).toEqual({ error: expect.stringContaining("internal address") });
    expect(seen.connections).toBe(0);
  },
);

test("a name is resolved once for each message, and the checked address is the one connected to", async () => {
  const { port, received, seen } = await receiver();
  const resolve = toLoopback();
  const message = messageTo(`http://hooks.test:${port}`);
  expect(await post(message, { allowed, resolve })).toEqual({ httpStatus: 204 });
  expect([resolve.mock.calls.length, received[0].headers.host]).toEqual([1, `hooks.test:${port}`]);
  expect((await post(message, { allowed: [], resolve })).error).toContain("internal address");
  expect(seen.connections).toBe(1);
});

test("a redirect is a failure, and is not followed", async () => {
  const elsewhere = await receiver();
  const { url } = await receiver(307, { location: elsewhere.url });
  expect((await post(messageTo(url), { allowed })).error).toContain("redirects are not followed");
  expect(elsewhere.seen.connections).toBe(0);
});

test("a failure carries the receiver's status and its wish for a pause", async () => {
  const { url } = await receiver(429, { "retry-after": "120" });
  expect(await post(messageTo(url), { allowed })).toMatchObject({ httpStatus: 429, retryAfter: "120" });
});

test("a reply whose body never ends still counts by its status", async () => {
  const { url } = await startLoopbackServer((_, response) => response.write("and so on"));
  expect(await post(messageTo(url), { allowed })).toEqual({ httpStatus: 200 });
});

test("silence, a dropped connection, a change of protocol and an unknown name each get their reason", async () => {
  const errorOf = async (url, options = {}) => (await post(messageTo(url), { allowed, ...options })).error;
  const silent = await startLoopbackServer(() => {});
  expect(await errorOf(silent.url, { timeoutSeconds: 0.05 })).toBe("The receiver did not answer within 0.05 s");
  const rude = await startLoopbackServer((_, response) => response.destroy());
  expect(await errorOf(rude.url)).toBe("The receiver cannot be reached (ECONNRESET)");
  const upgrading = await receiver(101, { connection: "upgrade", upgrade: "websocket" });
  expect(await errorOf(upgrading.url)).toBe("The receiver closed the connection without an answer");
  const resolve = () => Promise.reject(Object.assign(new Error(), { code: "ENOTFOUND" }));
  expect(await errorOf("http://hooks.test", { resolve })).toBe("The receiver cannot be reached (ENOTFOUND)");
});

test("a shutdown is thrown, and not held against the receiver", async () => {
  const shutdown = new AbortController();
  const { url } = await startLoopbackServer(() => shutdown.abort(new Error("stopping")));
  await expect(post(messageTo(url), { allowed, signal: shutdown.signal })).rejects.toThrow("stopping");
});

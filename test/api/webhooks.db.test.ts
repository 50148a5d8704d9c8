import { Webhook } from "standardwebhooks";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { deliver } from "../../src/operations/webhooks/deliver.js";
import { deleteLeftovers } from "../../src/store/operating/delete-leftovers.js";
import { startLoopbackServer } from "../support/loopback-server.js";
import { startTestService, type TestService } from "../support/test-service.js";

let service: TestService;
let secondsAhead = 0;
beforeAll(async () => {
  const now = () => new Date(Date.now() + secondsAhead * 1000);
  service = await startTestService({ webhookAllow: ["127.0.0.1"], now, workers: false });
});
afterEach(async () => {
  secondsAhead = 0;
  await service.context.db.webhook.deleteMany();
});
afterAll(() => service.close());

/** A webhook whose receiver gives these statuses in turn, and the last one from then on. */
async function webhookAnswering(...statuses: number[]) {
  const receiver = await startLoopbackServer((_, response) =>
    response.writeHead(statuses.length > 1 ? statuses.shift()! : statuses[0]).end(),
  );
  const webhook = await service.post("/v1/webhooks", { url: receiver.url });
  const path = `/v1/webhooks/${webhook.id}`;
  const newest = async () => (await service.get(`${path}/deliveries`)).items[0];
  /** Moves the clock on to the newest delivery's next attempt, and does what the notify job does. */
  async function attempt() {
    const { id, nextAttemptAt } = await newest();
    secondsAhead = Math.max(secondsAhead, (Date.parse(nextAttemptAt) - Date.now()) / 1000 + 1);
    await deliver(service.context, id);
    return newest();
  }
  return { ...receiver, webhook, path, newest, attempt };
}

test("a delivery passes a Standard Webhooks receiver's check, and is logged", async () => {
  const { webhook, path, received, attempt } = await webhookAnswering(204);
  const { id } = await service.post(`${path}/test`);
  const delivery = await attempt();
  expect(delivery).toMatchObject({ id, status: "delivered", attempts: [{ httpStatus: 204 }] });
  const [{ body, headers }] = received;
  expect(new Webhook(webhook.secret).verify(body, headers as any)).toEqual(delivery.event);
  expect([headers["webhook-id"], delivery.event.type]).toEqual([id, "webhook.test"]);
});

test("the secret is shown once, and only an admin may see webhooks at all", async () => {
  const { webhook, path } = await webhookAnswering(204);
  expect(JSON.stringify([await service.get(path), await service.get("/v1/webhooks")])).not.toContain(webhook.secret);
  const { key } = await service.post("/v1/keys", { role: "dispatcher" });
  expect((await service.as(key).send("GET", path)).status).toBe(403);
});

test("a failed attempt queues the next, with the same id and body, and a job that runs again sends nothing", async () => {
  const { path, received, attempt } = await webhookAnswering(500, 200);
  const { id } = await service.post(`${path}/test`);
  const { status, nextAttemptAt } = await attempt();
  const queued = await service.context.db.outboxJob.count({ where: { subjectId: id, runAt: nextAttemptAt } });
  expect([status, queued]).toEqual(["pending", 1]);
  await deliver(service.context, id);
  expect(received).toHaveLength(1);

  const attempts = [{ httpStatus: 500, error: "The receiver answered with HTTP 500" }, { httpStatus: 200 }];
  expect(await attempt()).toMatchObject({ status: "delivered", attempts });
  await deliver(service.context, id);
  expect(received.map(({ headers, body }) => [headers["webhook-id"], body])).toEqual(
    Array(2).fill([id, received[0].body]),
  );
});

test("a delivery fails for good after ten attempts, and can then be retried by hand", async () => {
  const { path, received, attempt } = await webhookAnswering(...Array(10).fill(503), 200);
  const { id } = await service.post(`${path}/test`);
  for (let made = 1; made <= 10; made++) expect((await attempt()).status).toBe(made < 10 ? "pending" : "failed");
  expect((await service.get(`${path}/deliveries?status=failed`)).items).toMatchObject([{ id }]);
  await service.post(`${path}/deliveries/${id}/retry`);
  expect([(await attempt()).status, received.length]).toEqual(["delivered", 11]);
});

test("410 Gone turns the webhook off, and what was waiting for it is not sent", async () => {
  const { path, received, attempt } = await webhookAnswering(410);
  const waiting = await service.post(`${path}/test`);
  await service.post(`${path}/test`);
  expect((await attempt()).status).toBe("failed");
  await deliver(service.context, waiting.id);
  expect((await service.get(`${path}/deliveries`)).items[1].attempts[0].error).toBe("The webhook is turned off");
  expect([received.length, (await service.send("POST", `${path}/test`)).status]).toEqual([1, 409]);
  expect((await service.send("PATCH", path, { enabled: true })).body.enabled).toBe(true);
});

test("an old secret signs beside the new one for a day", async () => {
  const { webhook, path, received, attempt } = await webhookAnswering(204);
  const secrets = [(await service.post(`${path}/secret`)).secret, webhook.secret];
  async function signers() {
    const { id } = await service.post(`${path}/test`);
    await attempt();
    const { headers, body } = received.at(-1)!;
    const sentAt = new Date(Number(headers["webhook-timestamp"]) * 1000);
    return secrets.filter((secret) =>
      headers["webhook-signature"]!.includes(new Webhook(secret).sign(id, sentAt, body)),
    );
  }
  expect(await signers()).toEqual(secrets);
  secondsAhead = 24 * 3600 + 1;
  expect(await signers()).toEqual([secrets[0]]);
});

test("once the operator no longer allows an address, it is refused: in a new webhook, and at delivery", async () => {
  const { url, path, seen, newest } = await webhookAnswering(204);
  const { id } = await service.post(`${path}/test`);
  const strict = await startTestService({ databaseUrl: service.context.databaseUrl, workers: false });
  const answers = [await strict.send("POST", "/v1/webhooks", { url }), await strict.send("PATCH", path, { url })];
  await deliver(strict.context, id);
  await strict.close();
  for (const { body } of answers) expect(body.detail).toMatch(/^url: is an internal address.*QUOTAROUTE_WEBHOOK_ALLOW/);
  expect([(await newest()).attempts[0].error, seen.connections]).toEqual([expect.stringContaining("internal"), 0]);
});

test.each([
  [{ url: "ftp://127.0.0.1/" }, 422, "url: must be an http or https address"],
  [{ url: "nowhere" }, 422, "url: must be an http or https address"],
  [{ events: ["plan.done"] }, 422, "events[0]"],
  [{ depotId: "nowhere" }, 404, 'no depot "nowhere"'],
])("%j is refused with its cause", async (fields, status, detail) => {
  const answer = await service.send("POST", "/v1/webhooks", { url: "http://127.0.0.1/", ...fields });
  expect(answer.body).toMatchObject({ status, detail: expect.stringContaining(detail) });
});

test("old deliveries are forgotten, except those that are still being tried", async () => {
  const { path, attempt } = await webhookAnswering(204);
  const pending = await service.post(`${path}/test`);
  await service.post(`${path}/test`);
  await attempt();
  await deleteLeftovers(service.context.db, new Date(Date.now() + 60_000));
  expect((await service.get(`${path}/deliveries`)).items).toMatchObject([{ id: pending.id }]);
});

import type { ServerResponse } from "node:http";
import { expect, test } from "vitest";
import { listen } from "../../../src/cli/service/listen.js";

async function requestUnderWay() {
  const listener = await listen("127.0.0.1", 0);
  const answer = fetch(listener.origin).then(
    (response) => response.text(),
    () => "cut off",
  );
  const response = await new Promise<ServerResponse>((resolve) => listener.answerWith((_, held) => resolve(held)));
  return { listener, answer, response };
}

test("closing refuses new connections, and lets a request under way finish", async () => {
  const { listener, answer, response } = await requestUnderWay();
  const closed = listener.close(60_000);
  await expect(fetch(listener.origin)).rejects.toThrow("fetch failed");
  response.end("finished");
  expect(await answer).toBe("finished");
  await closed;
});

test("a request that outlasts the grace is cut off", async () => {
  const { listener, answer } = await requestUnderWay();
  await listener.close(0);
  expect(await answer).toBe("cut off");
});

test("a port in use is refused with the setting's name", async () => {
  const listener = await listen("127.0.0.1", 0);
  const port = Number(new URL(listener.origin).port);
  await expect(listen("127.0.0.1", port)).rejects.toThrow(`PORT: ${port} is in use`);
  await listener.close(0);
});

import { createHmac } from "node:crypto";
import { expect, test } from "vitest";
import { newSecret, signedHeaders } from "../../src/webhooks/signature.js";

test("each secret signs the id, the time in seconds and the body, as the specification says", () => {
  const secrets = [newSecret(), newSecret()];
  const byHand = secrets.map((secret) => {
    const key = Buffer.from(secret.replace(/^whsec_/, ""), "base64");
    return `v1,${createHmac("sha256", key).update('m1.1800000000.{"é":1}').digest("base64")}`;
  });
  expect(signedHeaders({ id: "m1", body: '{"é":1}' }, secrets, new Date(1_800_000_000_999))).toEqual({
    "webhook-id": "m1",
    "webhook-timestamp": "1800000000",
    "webhook-signature": byHand.join(" "),
  });
  expect(byHand[0]).not.toBe(byHand[1]);
});

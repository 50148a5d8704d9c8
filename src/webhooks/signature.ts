/** Standard Webhooks' symmetric signatures: HMAC-SHA256 over the message's id, the time and the body. */
import { randomBytes } from "node:crypto";
import { Webhook } from "standardwebhooks";

export interface Message {
  /** The same in every attempt, so that a receiver can tell a repeat. */
  id: string;
  body: string;
}

export function newSecret(): string {
  return `whsec_${randomBytes(32).toString("base64")}`;
}

/** There is more than one secret while a receiver changes over to a new one. */
export function signedHeaders({ id, body }: Message, secrets: readonly string[], now: Date): Record<string, string> {
  return {
    "webhook-id": id,
    "webhook-timestamp": String(Math.floor(now.getTime() / 1000)),
    "webhook-signature": secrets.map((secret) => new Webhook(secret).sign(id, now, body)).join(" "),
  };
}

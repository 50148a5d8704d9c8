import { createHash, randomBytes } from "node:crypto";

/** A prefix tells a person, a secret scanner and `authenticate` what kind of secret it is. */
export const KEY_PREFIX = "qr_key_";
export const RUN_TOKEN_PREFIX = "qr_run_";

export function newSecret(prefix: string): string {
  return prefix + randomBytes(24).toString("base64url");
}

/** 192 random bits cannot be guessed, so a quick hash protects them as well as a slow one would. */
export function hashOf(secret: string): string {
  return createHash("sha256").update(secret).digest("hex");
}

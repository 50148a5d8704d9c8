import cors from "cors";
import type { RequestHandler } from "express";

/** The answers' headers that a program acts on. */
const EXPOSED = [
  "Content-Disposition",
  "ETag",
  "Location",
  "RateLimit",
  "RateLimit-Policy",
  "Retry-After",
  "X-Request-Id",
];

/** An origin as a browser sends it, or `*`. Undefined if `text` is neither. */
export function originIn(text: string): string | undefined {
  if (text === "*") return text;
  const url = URL.canParse(text) ? new URL(text) : undefined;
  return url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/` && !text.includes("*")
    ? url.origin
    : undefined;
}

/** Lets pages of these origins call the API. They still need a key, which no browser adds by itself. */
export function crossOrigin(origins: readonly string[]): RequestHandler {
  return cors({ origin: origins.includes("*") ? "*" : [...origins], exposedHeaders: EXPOSED, maxAge: 600 });
}

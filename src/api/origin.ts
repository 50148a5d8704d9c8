import type { Request } from "express";

/** The address by which the caller reached the service. */
export function originOf({ protocol, host }: Request): string {
  return `${protocol}://${host}`;
}

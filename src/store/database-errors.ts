// Prisma passes a driver's error on in several wrappings, by the kind of query and the moment that it failed.
interface Wrapped {
  code?: unknown;
  originalCode?: unknown;
  kind?: unknown;
  syscall?: unknown;
  name?: unknown;
  message?: unknown;
  cause?: Wrapped;
  meta?: { driverAdapterError?: Wrapped };
}

/** A foreign key whose row was just deleted, a serialisation failure, a deadlock: Postgres's codes, then Prisma's. */
const RACE = /^(23503|40001|40P01|P2003|P2025|P2034)$/;

/** Postgres's classes for connections, resources and shutdown, and a standby's refusal to write; then Prisma's. */
const OUTAGE =
  /^(08...|53...|57P0.|25006|P100[128]|P1017|P202[48]|P2037|DatabaseNotReachable|ConnectionClosed|SocketTimeout)$/;

/** The name does not resolve, no route leads there, nothing listens, or the connection broke. */
const NETWORK =
  /^(ENOTFOUND|EAI_\w+|E(HOST|NET)(UNREACH|DOWN)|EADDRNOTAVAIL|ECONN(REFUSED|RESET|ABORTED)|EPIPE|ETIMEDOUT)$/;

/** The driver's own errors have no code, and a database that is closed for maintenance has none of its own. */
const OUTAGE_MESSAGE =
  /^(Connection terminated|timeout exceeded when trying to connect|Client has encountered a conn)|not currently accepting connections$/;

/** The transaction lost to another, and may well succeed if it is tried again. */
export function isRace(error: unknown): boolean {
  return layersOf(error).some((layer) => hasCode(layer, RACE));
}

/** The database cannot be reached, or has no connection to spare. */
export function isOutage(error: unknown): boolean {
  return layersOf(error).some(
    (layer) =>
      hasCode(layer, OUTAGE) ||
      hasCode(layer, NETWORK) ||
      isSocketGone(layer) ||
      OUTAGE_MESSAGE.test(String(layer.message)),
  );
}

/** A Postgres that has stopped takes its socket's file along. Prisma keeps the code alone. */
function isSocketGone({ code, syscall, name }: Wrapped): boolean {
  return code === "ENOENT" && (syscall === "connect" || name === "PrismaClientKnownRequestError");
}

function layersOf(error: unknown): Wrapped[] {
  if (typeof error !== "object" || error === null) return [];
  const layer = error as Wrapped;
  return [layer, ...layersOf(layer.meta?.driverAdapterError ?? layer.cause)];
}

function hasCode({ code, originalCode, kind }: Wrapped, codes: RegExp): boolean {
  return [code, originalCode, kind].some((given) => typeof given === "string" && codes.test(given));
}

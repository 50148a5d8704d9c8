import { destination, pino, stdTimeFunctions, type DestinationStream, type Logger } from "pino";
import { KEY_PREFIX, RUN_TOKEN_PREFIX } from "../../operations/access/secret.js";
import type { Settings } from "../settings.js";

const HIDDEN = "[hidden]";
const SECRET = new RegExp(`(${KEY_PREFIX}|${RUN_TOKEN_PREFIX}|whsec_)[\\w+/=-]+`, "g");
const CREDENTIALS_IN_URL = /(:\/\/)[^\s/"\\]+@/g;
const DEEPEST_CAUSE = 3;

/**
 * One line of JSON for each event, on stderr. Nothing logs a header, a query or a body. A secret that comes by
 * another way, as in a mistyped path or in a library's message, is taken out of the finished line.
 */
export function createLog(settings: Pick<Settings, "LOG_LEVEL">, stream: DestinationStream = destination(2)): Logger {
  return pino(
    {
      level: settings.LOG_LEVEL,
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
      serializers: { err: (error: unknown) => describeError(error) },
      hooks: { streamWrite: (line) => line.replace(SECRET, `$1${HIDDEN}`).replace(CREDENTIALS_IN_URL, `$1${HIDDEN}@`) },
    },
    stream,
  );
}

/** Drivers of Postgres and Redis hang whole clients and commands on their errors, passwords and all. */
function describeError(error: unknown, depth = 0): object {
  if (!(error instanceof Error)) return { message: String(error) };
  const { name, message, code, stack, cause } = error as NodeJS.ErrnoException;
  const hasCause = cause instanceof Error && depth < DEEPEST_CAUSE;
  return { type: name, message, code, stack, ...(hasCause && { cause: describeError(cause, depth + 1) }) };
}

/** A database's address, in libpq's forms. That of a socket names no host, which `URL` refuses after a user's name. */
import pg from "pg";

/** Node's codes for a certificate that it does not trust, or that is for another name. */
const UNTRUSTED = /SELF_SIGNED|UNABLE_TO_(VERIFY|GET_ISSUER)|CERT_/;

export function isDatabaseUrl(text: string): boolean {
  return /^postgres(ql)?:\/\//i.test(text) && URL.canParse(text.replace("@/", "@socket/"));
}

/** pg lets an `options` parameter in the address replace those given beside it, so the two are joined here. */
export function withSettings(databaseUrl: string, settings: Record<string, string>): pg.ClientConfig {
  const [address, ...query] = databaseUrl.split("?");
  const parameters = new URLSearchParams(query.join("?"));
  const ours = Object.entries(settings).map(([name, value]) => `-c ${name}=${value}`);
  const options = [...parameters.getAll("options"), ...ours].join(" ");
  parameters.delete("options");
  return { connectionString: `${address}?${parameters.toString()}`, options };
}

/** Why no connection could be made, and what to do about it. It never holds the password. */
export function whyUnopened(databaseUrl: string, { message, code = "", syscall }: NodeJS.ErrnoException): string {
  if (syscall === "open") return `names a file that cannot be read: ${message}`;
  const { host, port, database = "" } = new pg.Client(databaseUrl);
  const reason = `cannot open ${host}:${port}/${database}: ${message || code}`;
  if (UNTRUSTED.test(code)) {
    return `${reason}. Name the server's authority with sslmode=verify-full&sslrootcert=FILE, or encrypt without checking the certificate with sslmode=no-verify`;
  }
  if (message.includes("does not support SSL")) return `${reason}. Turn SSL on there, or use sslmode=disable`;
  return message.endsWith("no encryption") ? `${reason}. If the server wants SSL, add sslmode=verify-full` : reason;
}

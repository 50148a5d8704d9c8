export interface Question {
  path: string;
  /** Already encoded. */
  query?: string;
  /** Sent as JSON, in a POST. */
  body?: object;
}

/** A request to a server from the settings, whose address may hold a path, a query, and a user and password. */
export function requestTo(base: string, { path, query, body }: Question): Request {
  const url = new URL(base);
  const headers = new Headers({ "user-agent": "quotaroute" });
  if (url.username || url.password) {
    // fetch refuses credentials inside an address.
    const credentials = Buffer.from(decodeURIComponent(`${url.username}:${url.password}`));
    headers.set("authorization", `Basic ${credentials.toString("base64")}`);
    url.username = url.password = "";
  }
  if (path) url.pathname = url.pathname.replace(/\/$/, "") + path;
  url.search = [query, url.search.slice(1)].filter(Boolean).join("&");
  if (body) headers.set("content-type", "application/json");
  return new Request(url, { headers, redirect: "manual", ...(body && { method: "POST", body: JSON.stringify(body) }) });
}

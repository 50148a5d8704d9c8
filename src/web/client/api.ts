import { ApiError, type ProblemDetails } from "./api-error.js";

export type Query = Record<string, string | number | boolean | undefined>;

export interface Call {
  query?: Query;
  /** A file is sent as it is, and anything else as JSON. */
  body?: unknown;
  headers?: Record<string, string>;
  signal?: AbortSignal;
}

/** The largest page that the service gives. */
const PAGE_SIZE = 10_000;

/** A tag for paths: path`/depots/${id}` keeps an id that holds a slash or a question mark in its place. */
export function path(parts: TemplateStringsArray, ...ids: string[]): string {
  return String.raw({ raw: parts }, ...ids.map(encodeURIComponent));
}

/** The public API, called with a key or with a run's token. */
export class Api {
  constructor(
    private readonly secret: string,
    private readonly onUnauthorized?: () => void,
  ) {}

  get<Answer>(route: string, call?: Call): Promise<Answer> {
    return this.json("GET", route, call);
  }

  post<Answer>(route: string, body: unknown = {}, call?: Call): Promise<Answer> {
    return this.json("POST", route, { ...call, body });
  }

  put<Answer>(route: string, body: unknown): Promise<Answer> {
    return this.json("PUT", route, { body });
  }

  patch<Answer>(route: string, body: unknown): Promise<Answer> {
    return this.json("PATCH", route, { body });
  }

  async delete(route: string): Promise<void> {
    await this.send("DELETE", route);
  }

  /** Follows a list's cursor to its end, or until it has `atLeast` items. */
  async list<Item>(route: string, query?: Query, atLeast = Infinity): Promise<Item[]> {
    const all: Item[] = [];
    let cursor: string | undefined;
    do {
      const page = await this.get<{ items: Item[]; nextCursor?: string | null }>(route, {
        query: { ...query, limit: Math.min(PAGE_SIZE, atLeast), cursor },
      });
      all.push(...page.items);
      cursor = page.nextCursor ?? undefined;
    } while (cursor !== undefined && all.length < atLeast);
    return all;
  }

  async send(method: string, route: string, { query = {}, body, signal, ...call }: Call = {}): Promise<Response> {
    const url = new URL(`/v1${route}`, location.origin);
    for (const [name, value] of Object.entries(query)) if (value !== undefined) url.searchParams.set(name, `${value}`);
    const headers = new Headers({ ...call.headers, Authorization: `Bearer ${this.secret}` });
    if (body !== undefined) {
      headers.set("Content-Type", body instanceof Blob ? "application/octet-stream" : "application/json");
    }
    const content = body instanceof Blob ? body : JSON.stringify(body);
    const response = await fetch(url, { method, headers, body: content, signal }).catch(unreachable);
    if (response.ok) return response;
    if (response.status === 401) this.onUnauthorized?.();
    throw new ApiError(response.status, (await response.json().catch(() => ({}))) as ProblemDetails);
  }

  private async json<Answer>(method: string, route: string, call?: Call): Promise<Answer> {
    const response = await this.send(method, route, call);
    return (response.status === 204 ? undefined : await response.json().catch(unreachable)) as Answer;
  }
}

function unreachable(): never {
  throw new ApiError(0, { detail: "The service cannot be reached. Check the connection, and try again." });
}

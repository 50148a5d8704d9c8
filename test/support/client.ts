export interface Answer {
  status: number;
  headers: Headers;
  /** Parsed if it is JSON, and otherwise text. */
  body: any;
}

export type Client = ReturnType<typeof clientOf>;

/** Sends a string or bytes as they are, and anything else as JSON. */
export function clientOf(origin: string, key: string | undefined) {
  async function send(method: string, path: string, body?: unknown, headers: object = {}): Promise<Answer> {
    const response = await fetch(origin + path, {
      method,
      headers: { ...(key !== undefined && { authorization: `Bearer ${key}` }), ...headers },
      body: typeof body === "string" || body instanceof Uint8Array ? body : JSON.stringify(body),
    });
    const isJson = /json/.test(response.headers.get("content-type") ?? "") && response.status !== 304;
    return { status: response.status, headers: response.headers, body: await response[isJson ? "json" : "text"]() };
  }
  /** The body of an answer that must be a success. */
  async function succeed(method: string, path: string, body?: unknown): Promise<any> {
    const answer = await send(method, path, body);
    if (answer.status >= 300) throw new Error(`${method} ${path}: ${answer.status} ${JSON.stringify(answer.body)}`);
    return answer.body;
  }
  return {
    send,
    get: (path: string) => succeed("GET", path),
    put: (path: string, body: unknown) => succeed("PUT", path, body),
    post: (path: string, body?: unknown) => succeed("POST", path, body),
    delete: (path: string) => succeed("DELETE", path),
  };
}

import { createParser } from "eventsource-parser";
import type { Api } from "./api.js";

/** Reads server-sent events until their stream ends. `EventSource` would not do, since it cannot send a key. */
export async function readEvents(
  api: Api,
  route: string,
  signal: AbortSignal,
  onEvent: (event: unknown) => void,
): Promise<void> {
  const { body } = await api.send("GET", route, { signal });
  const parser = createParser({ onEvent: ({ data }) => onEvent(JSON.parse(data)) });
  await body?.pipeThrough(new TextDecoderStream()).pipeTo(new WritableStream({ write: (text) => parser.feed(text) }));
}

import type { Response } from "express";

/** Streams each event as JSON. The headers wait for the first, so that an error before it is answered as usual. */
export async function sendEvents(
  response: Response,
  eventsUntil: (gone: AbortSignal) => AsyncIterable<object>,
): Promise<void> {
  const gone = new AbortController();
  response.once("close", () => gone.abort());
  for await (const event of eventsUntil(gone.signal)) {
    // nginx would otherwise hold the events back until the stream ends.
    if (!response.headersSent) response.set({ "Content-Type": "text/event-stream", "X-Accel-Buffering": "no" });
    response.write(`data: ${JSON.stringify(event)}\n\n`);
  }
  response.end();
}

const CLEAR_LINE = "\r\x1b[K";

/** Runs `work` with a line on stderr that shows how far it is. Only a terminal gets one, so logs stay clean. */
export function withProgressLine<T>(label: string, work: (onProgress: (share: number) => void) => T): T {
  if (!process.stderr.isTTY) return work(() => undefined);
  let shown = -1;
  try {
    return work((share) => {
      const percent = Math.floor(100 * share);
      if (percent !== shown) process.stderr.write(`${CLEAR_LINE}${label} ${(shown = percent)}%`);
    });
  } finally {
    process.stderr.write(CLEAR_LINE);
  }
}

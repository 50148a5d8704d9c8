import type { Place } from "../../model/place.js";

/** An address that opens a place in the phone's own navigation app. A place with no position has none. */
export function navigationUrl({ lat, lon }: Place, userAgent: string): string | undefined {
  if (lat === undefined || lon === undefined) return undefined;
  const position = `${lat.toFixed(6)},${lon.toFixed(6)}`;
  if (/Android/.test(userAgent)) return `geo:${position}?q=${position}`;
  if (/iPhone|iPad|Macintosh/.test(userAgent)) return `https://maps.apple.com/?daddr=${position}&dirflg=d`;
  return `https://www.google.com/maps/dir/?api=1&destination=${position}`;
}

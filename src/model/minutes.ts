/** The whole minute that every page, sheet and export shows for a time so many seconds after `start`. In milliseconds. */
export function nearestMinute(start: number, seconds: number): number {
  return 60_000 * Math.round((start + 1000 * seconds) / 60_000);
}

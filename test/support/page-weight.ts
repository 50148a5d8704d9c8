import type { Page } from "playwright-core";

/** The bytes of a page and of all that it has loaded, as they were sent. */
export async function bytesLoaded(page: Page): Promise<number> {
  const loaded = await page.evaluate<{ name: string; size: number }[]>(`performance.getEntries()
    .filter((entry) => "encodedBodySize" in entry)
    .map((entry) => ({ name: entry.name, size: entry.encodedBodySize }))`);
  const scripts = loaded.filter(({ name }) => name.endsWith(".js"));
  // A file that came from a cache may count as nothing.
  if (scripts.length === 0 || scripts.some(({ size }) => size === 0)) throw new Error("The scripts were not weighed");
  return loaded.reduce((sum, { size }) => sum + size, 0);
}

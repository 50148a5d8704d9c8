import { existsSync } from "node:fs";
import { mkdtemp, rename, rm } from "node:fs/promises";

/**
 * Makes `folder` unless it is there. It appears whole or not at all, however many processes try at once and
 * wherever one of them is killed.
 */
export async function makeOnce(folder: string, fill: (draft: string) => Promise<void>): Promise<void> {
  if (existsSync(folder)) return;
  const draft = await mkdtemp(`${folder}.draft-`);
  try {
    await fill(draft);
    await rename(draft, folder);
  } catch (error) {
    if (!existsSync(folder)) throw error;
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
}

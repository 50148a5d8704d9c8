// What is too big to be written anew with every report: a run's photos, and the depot's list of sites.
import { get, promisifyRequest, set } from "idb-keyval";
import { inDatabase } from "./database.js";
import type { Link } from "./link.js";

export function readFile<Content>(link: Link, name: string): Promise<Content | undefined> {
  return inDatabase((store) => get<Content>([...folderOf(link), name], store));
}

export function writeFile(link: Link, name: string, content: unknown): Promise<void> {
  return inDatabase((store) => set([...folderOf(link), name], content, store));
}

export function forgetFiles(link: Link): Promise<void> {
  // In a key, an array sorts after every string.
  const all = IDBKeyRange.bound(folderOf(link), [...folderOf(link), []]);
  return inDatabase((store) => store("readwrite", (files) => promisifyRequest(files.delete(all))));
}

function folderOf({ runId, crewId }: Link): string[] {
  return ["quotaroute-file", runId, crewId];
}

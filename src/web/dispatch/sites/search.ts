import type { StoredSite } from "../../../store/sites/site.js";

/** Makes a search over ids, names, tags and skills that minds neither case nor accents. */
export function searchIn<Site extends StoredSite>(sites: readonly Site[]): (typed: string) => Site[] {
  const texts = sites.map(({ id, name, tags = [], skills = [] }) => plain([id, name, ...tags, ...skills].join(" ")));
  return (typed) => {
    const words = plain(typed).split(/\s+/);
    return sites.filter((_, index) => words.every((word) => texts[index].includes(word)));
  };
}

function plain(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Site } from "../../../model/site.js";
import { Button } from "../../design/button.js";
import { nameOf } from "../../words/sites.js";
import { useWords } from "../wording/words.js";

const PAGE_SIZE = 20;

interface SiteListProps {
  title: string;
  sites: readonly Site[];
  onChoose: (site: Site) => void;
}

/** Places to tap, a screenful at a time. With none, it is not shown. */
export function SiteList({ title, sites, onChoose }: SiteListProps): VNode | null {
  const { list } = useWords();
  const [shown, setShown] = useState(PAGE_SIZE);
  if (sites.length === 0) return null;
  return (
    <>
      <h3>{title}</h3>
      <ul class="stops">
        {sites.slice(0, shown).map((site) => (
          <li key={site.id}>
            <button type="button" class="stop" onClick={() => onChoose(site)}>
              <span>{nameOf(site)}</span>
            </button>
          </li>
        ))}
      </ul>
      {sites.length > shown && <Button onClick={() => setShown(shown + PAGE_SIZE)}>{list.showMore}</Button>}
    </>
  );
}

import { Plus, X } from "lucide";
import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { StoredSite } from "../../../../store/sites/site.js";
import { Button } from "../../../design/button.js";
import { TextField } from "../../../design/fields.js";
import { searchIn } from "../../../words/search.js";
import { nameOf } from "../../../words/sites.js";

const MATCHES_SHOWN = 5;

export type PickedSite = Pick<StoredSite, "id" | "name" | "address">;

interface SitePickerProps {
  label: string;
  /** Left out while they are loading. */
  among?: readonly PickedSite[];
  value: PickedSite[];
  onChange: (picked: PickedSite[]) => void;
}

/** Enter picks the first match. Its form is not sent while a name stands in the box unpicked. */
export function SitePicker({ label, among, value: picked, onChange }: SitePickerProps): VNode {
  const [typed, setTyped] = useState("");
  const box = useRef<HTMLDivElement>(null);
  const search = useMemo(() => among && searchIn(among), [among]);
  const isSearching = typed.trim() !== "";
  const matches = isSearching ? search?.(typed).filter((site) => !picked.some(({ id }) => id === site.id)) : undefined;

  useLayoutEffect(() => {
    box.current?.querySelector("input")?.setCustomValidity(isSearching ? "Pick a site below, or empty this box." : "");
  }, [isSearching]);
  function pick(site: PickedSite): void {
    onChange([...picked, site]);
    setTyped("");
  }
  function pickOnEnter(event: KeyboardEvent): void {
    if (event.key !== "Enter") return;
    event.preventDefault();
    if (matches?.length) pick(matches[0]);
  }

  return (
    <div class="stack tight">
      <div ref={box} onKeyDown={pickOnEnter}>
        <TextField label={label} type="search" placeholder="Type a name" value={typed} onChange={setTyped} />
      </div>
      {matches?.length === 0 && <p class="soft">No site matches.</p>}
      <div class="row">
        {matches?.slice(0, MATCHES_SHOWN).map((site) => (
          <Button key={site.id} tone="quiet" icon={Plus} onClick={() => pick(site)}>
            {nameOf(site)}
          </Button>
        ))}
        {picked.map((site) => (
          <Button
            key={site.id}
            icon={X}
            label={`Remove ${nameOf(site)}`}
            onClick={() => onChange(picked.filter((other) => other !== site))}
          >
            {nameOf(site)}
          </Button>
        ))}
      </div>
    </div>
  );
}

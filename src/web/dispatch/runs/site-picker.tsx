import { Plus, X } from "lucide";
import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { StoredSite } from "../../../store/sites/site.js";
import { Button } from "../../design/button.js";
import { TextField } from "../../design/fields.js";
import { nameOf } from "../../words/sites.js";
import { searchIn } from "../../words/search.js";

const MATCHES_SHOWN = 5;

interface SitePickerProps {
  label: string;
  among: readonly StoredSite[];
  value: StoredSite[];
  onChange: (picked: StoredSite[]) => void;
}

export function SitePicker({ label, among, value: picked, onChange }: SitePickerProps): VNode {
  const [typed, setTyped] = useState("");
  const search = useMemo(() => searchIn(among), [among]);
  const matches = typed.trim() ? search(typed).filter((site) => !picked.includes(site)) : undefined;
  function pick(site: StoredSite): void {
    onChange([...picked, site]);
    setTyped("");
  }
  return (
    <div class="stack tight">
      <TextField label={label} type="search" placeholder="Type a name" value={typed} onChange={setTyped} />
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

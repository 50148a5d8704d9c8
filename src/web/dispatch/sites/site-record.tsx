import type { VNode } from "preact";
import type { StoredSite } from "../../../store/sites/site.js";
import "./site-record.css";

/** What the office has written on a site. */
export function SiteRecord({ site: { address, notes, contact, fields = {} } }: { site: StoredSite }): VNode | null {
  const named = { Address: address, "Notes for the driver": notes, Contact: contact };
  const entries = [...Object.entries(named), ...Object.entries(fields)].filter(([, text]) => text);
  if (entries.length === 0) return null;
  return (
    <dl class="site-record">
      {entries.map(([name, text]) => (
        <>
          <dt>{name}</dt>
          <dd>{text}</dd>
        </>
      ))}
    </dl>
  );
}

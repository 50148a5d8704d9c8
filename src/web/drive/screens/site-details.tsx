import { MapPin, Phone, StickyNote } from "lucide";
import type { VNode } from "preact";
import { Icon } from "../../design/icon.js";
import type { KnownSite } from "../day.js";

/** Seven digits or more, with the marks that people write between them. */
const PHONE_NUMBER = /\+?\(?\d(?:[ ()./-]{0,2}\d){6,}/;

/** What the office has written down for the driver. With nothing, it is not shown. */
export function SiteDetails({ site: { name, address, notes, contact } }: { site: KnownSite }): VNode {
  const number = PHONE_NUMBER.exec(contact ?? "")?.[0];
  // In "+44 (0)20 …" the 0 is for callers at home.
  const dialled = number?.replace(/^(\+[\d ]+)\(0\)/, "$1").replace(/[^+\d]/g, "");
  return (
    <ul class="site-details">
      {address && address !== name && (
        <li>
          <Icon of={MapPin} /> <span>{address}</span>
        </li>
      )}
      {notes && (
        <li>
          <Icon of={StickyNote} /> <strong>{notes}</strong>
        </li>
      )}
      {contact && (
        <li>
          <Icon of={Phone} /> {dialled ? <a href={`tel:${dialled}`}>{contact}</a> : <span>{contact}</span>}
        </li>
      )}
    </ul>
  );
}

import { ExternalLink } from "lucide";
import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import type { CrewLink } from "../../../../operations/runs/shown-run.js";
import { LinkButton } from "../../../design/button.js";
import { CopyField } from "../../../design/copy-field.js";
import { Dialog } from "../../../design/dialog.js";
import { SegmentedField, SelectField } from "../../../design/fields.js";
import { Notice } from "../../../design/notice.js";
import { crewName } from "../../../words/sites.js";
import "./handover-dialog.css";
import { QrCode } from "./qr-code.js";

interface HandoverDialogProps {
  links: readonly Pick<CrewLink, "crewId" | "driverUrl">[];
  /** What a link opens. */
  opens?: string;
  onClose: () => void;
  children?: ComponentChildren;
}

/** Each crew's link, as a QR code and as text. */
export function HandoverDialog({
  links,
  opens = "this run and nothing else",
  onClose,
  children,
}: HandoverDialogProps): VNode {
  const [crewId, setCrewId] = useState(links[0].crewId);
  const { driverUrl } = links.find((link) => link.crewId === crewId) ?? links[0];
  const CrewField = links.length > 4 ? SelectField : SegmentedField;
  const isLocal = ["localhost", "127.0.0.1", "[::1]"].includes(new URL(driverUrl).hostname);
  return (
    <Dialog title={links.length > 1 ? "Hand over to the crews" : "Hand over to the driver"} onClose={onClose}>
      {links.length > 1 && (
        <CrewField
          label="Each crew has a link of its own"
          choices={links.map((link) => [link.crewId, crewName(link.crewId)])}
          value={crewId}
          onChange={setCrewId}
        />
      )}
      <div class="handover">
        <QrCode text={driverUrl} label={`QR code of the link for ${crewName(crewId)}`} />
        <div class="stack tight">
          <p>Have the driver scan this, or send them the link. It opens {opens}.</p>
          <div>
            <LinkButton icon={ExternalLink} href={driverUrl} newTab>
              Try it here
            </LinkButton>
          </div>
        </div>
      </div>
      <CopyField label="Driver's link" value={driverUrl} />
      {isLocal && (
        <Notice tone="warn">
          This link works on this computer only. For phones, serve quotaroute at an address that they can reach, and set
          QUOTAROUTE_PUBLIC_URL to it.
        </Notice>
      )}
      {children}
    </Dialog>
  );
}

import { Navigation } from "lucide";
import type { VNode } from "preact";
import type { Place } from "../../../model/place.js";
import { LinkButton } from "../../design/button.js";
import { navigationUrl } from "../navigation-url.js";

export function NavigateLink({ to, children }: { to: Place; children: string }): VNode | null {
  const url = navigationUrl(to, navigator.userAgent);
  if (url === undefined) return null;
  return (
    <LinkButton icon={Navigation} href={url} newTab>
      {children}
    </LinkButton>
  );
}

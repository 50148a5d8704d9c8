import type { IconNode } from "lucide";
import { h, type VNode } from "preact";

/** An ornament: the words beside it carry the meaning. */
export function Icon({ of }: { of: IconNode }): VNode {
  return (
    <svg
      class="icon"
      viewBox="0 0 24 24"
      fill="none"
      stroke="currentColor"
      stroke-width="2"
      stroke-linecap="round"
      stroke-linejoin="round"
      aria-hidden="true"
    >
      {of.map(([tag, attributes]) => h(tag, attributes))}
    </svg>
  );
}

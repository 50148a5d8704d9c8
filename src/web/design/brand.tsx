import type { VNode } from "preact";
import "./brand.css";

export function Brand(): VNode {
  return (
    <span class="brand">
      <img src="/drive/icon.svg" alt="" width={26} height={26} />
      quotaroute
    </span>
  );
}

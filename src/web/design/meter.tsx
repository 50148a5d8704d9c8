import type { VNode } from "preact";
import "./meter.css";

/** A bar filled to `share`, from 0 to 1. */
export function Meter({ share, label }: { share: number; label: string }): VNode {
  const percent = 100 * Math.min(1, Math.max(0, share));
  return (
    <div class="meter" role="progressbar" aria-label={label} aria-valuenow={Math.floor(percent)}>
      <div style={{ width: `${percent}%` }} />
    </div>
  );
}

import { ChevronRight } from "lucide";
import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import "./disclosure.css";
import { Icon } from "./icon.js";

/** Keeps what is seldom needed out of the way. `open` says how it starts, and after that it is the user's. */
export function Disclosure(props: { title: string; open?: boolean; children: ComponentChildren }): VNode {
  const [startsOpen] = useState(props.open);
  return (
    <details class="disclosure" open={startsOpen}>
      <summary>
        <Icon of={ChevronRight} />
        {props.title}
      </summary>
      <div class="stack">{props.children}</div>
    </details>
  );
}

import { ArrowLeft, type IconNode } from "lucide";
import type { ComponentChildren, VNode } from "preact";
import { useEffect } from "preact/hooks";
import "./headings.css";
import { Icon } from "./icon.js";

interface HeadingProps {
  title: string;
  detail?: ComponentChildren;
  back?: { href: string; to: string };
  /** The screen's main actions. */
  children?: ComponentChildren;
}

/** The top of a screen. It names the browser's tab too. */
export function Heading({ title, detail, back, children }: HeadingProps): VNode {
  useEffect(() => {
    document.title = `${title} · quotaroute`;
  }, [title]);
  return (
    <header class="heading">
      {back && (
        <a class="back" href={back.href}>
          <Icon of={ArrowLeft} />
          {back.to}
        </a>
      )}
      <div class="row apart">
        <div>
          <h1>{title}</h1>
          {detail && <p class="soft">{detail}</p>}
        </div>
        {children && <div class="row">{children}</div>}
      </div>
    </header>
  );
}

interface EmptyProps {
  icon: IconNode;
  title: string;
  advice: string;
  children?: ComponentChildren;
}

/** Stands where there is nothing yet, and says what to do next. */
export function Empty({ icon, title, advice, children }: EmptyProps): VNode {
  return (
    <div class="empty">
      <Icon of={icon} />
      <h2>{title}</h2>
      <p class="soft">{advice}</p>
      {children && <div class="row">{children}</div>}
    </div>
  );
}

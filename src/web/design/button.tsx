import type { IconNode } from "lucide";
import type { ComponentChildren, VNode } from "preact";
import "./button.css";
import { Icon } from "./icon.js";

interface Look {
  tone?: "primary" | "plain" | "quiet" | "danger";
  icon?: IconNode;
  /** The name of a button whose content does not say enough by itself. */
  label?: string;
  children?: ComponentChildren;
}

interface ButtonProps extends Look {
  /** Left out, the button submits its form. */
  onClick?: () => void;
  disabled?: boolean;
}

export function Button({ tone = "plain", icon, label, children, onClick, disabled }: ButtonProps): VNode {
  return (
    <button
      type={onClick ? "button" : "submit"}
      class={`button ${tone}`}
      aria-label={label}
      title={label}
      disabled={disabled}
      onClick={onClick && (() => onClick())}
    >
      {icon && <Icon of={icon} />}
      {children}
    </button>
  );
}

export function LinkButton({ tone = "plain", icon, children, href, newTab }: Look & Destination): VNode {
  return (
    <a class={`button ${tone}`} href={href} target={newTab ? "_blank" : undefined} rel="noreferrer">
      {icon && <Icon of={icon} />}
      {children}
    </a>
  );
}

interface Destination {
  href: string;
  newTab?: boolean;
}

import { createContext, type ComponentChildren, type VNode } from "preact";
import { useContext } from "preact/hooks";

export const MayEditContext = createContext(true);

/** False for a viewer's key. The service refuses its changes in any case, so this only keeps the pages honest. */
export function useMayEdit(): boolean {
  return useContext(MayEditContext);
}

/** Holds what changes something, or leads to a form that does. A viewer does not see it. */
export function Editing({ children }: { children: ComponentChildren }): VNode {
  return <>{useMayEdit() && children}</>;
}

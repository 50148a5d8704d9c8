/** The screens that belong to a depot. */
export type Section =
  | "today"
  | "plans"
  | "new-plan"
  | "days-ahead"
  | "runs"
  | "sites"
  | "positions"
  | "import"
  | "figures"
  | "results"
  | "switching"
  | "schedules"
  | "settings";

/** Where in the app the dispatcher is: `#/depots/yard/plans/ID`, or `#/keys`. */
export interface Route {
  screen: string;
  depotId?: string;
  /** The plan, run or site that is open. */
  itemId?: string;
}

export function readRoute(fragment: string): Route {
  const [, first = "", second, screen = "", itemId] = fragment.split("/").map(decode);
  return first === "depots" ? { screen, depotId: second, itemId } : { screen: first, itemId: second };
}

export function hrefTo(depotId: string, section?: Section, itemId?: string): string {
  const parts = [depotId, section, itemId].filter((part) => part !== undefined);
  return `#/depots/${parts.map(encodeURIComponent).join("/")}`;
}

export function goTo(href: string): void {
  location.hash = href;
}

function decode(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

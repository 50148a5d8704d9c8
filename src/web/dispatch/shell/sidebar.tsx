import {
  BookOpen,
  CalendarClock,
  ChartColumn,
  KeyRound,
  LogOut,
  MapPin,
  Route as RouteIcon,
  Settings,
  Sheet,
  Truck,
  Webhook,
  type IconNode,
} from "lucide";
import type { VNode } from "preact";
import type { Depot } from "../../../store/depots/depot.js";
import { Brand } from "../../design/brand.js";
import { Icon } from "../../design/icon.js";
import { nameOf } from "../../words/sites.js";
import { Editing } from "./editing.js";
import { goTo, hrefTo, type Section } from "./route.js";

/** Each entry's first section is where it leads. The others are screens that lie under it. */
const DEPOT_ENTRIES: [title: string, icon: IconNode, sections: Section[]][] = [
  ["Today", Truck, ["today", "runs"]],
  ["Plans", RouteIcon, ["plans", "new-plan", "days-ahead"]],
  ["Sites", MapPin, ["sites", "positions", "import"]],
  ["Figures", Sheet, ["figures"]],
  ["Results", ChartColumn, ["results", "switching"]],
  ["Schedules", CalendarClock, ["schedules"]],
  ["Depot", Settings, ["settings"]],
];

interface SidebarProps {
  depots: readonly Depot[];
  depot?: Depot;
  screen: string;
  isAdmin: boolean;
  onSignOut: () => void;
}

export function Sidebar({ depots, depot, screen, isAdmin, onSignOut }: SidebarProps): VNode {
  const entry = (title: string, icon: IconNode, href: string, screens: string[] = []): VNode => (
    <a href={href} aria-current={screens.includes(screen) ? "page" : undefined}>
      <Icon of={icon} />
      {title}
    </a>
  );
  return (
    <header class="sidebar">
      <Brand />
      {depot && (
        <select
          aria-label="Depot"
          value={screen === "new-depot" ? "" : depot.id}
          onChange={({ currentTarget: { value } }) => goTo(value ? hrefTo(value) : "#/new-depot")}
        >
          {depots.map((each) => (
            <option key={each.id} value={each.id}>
              {nameOf(each)}
            </option>
          ))}
          <Editing>
            <option value="">New depot…</option>
          </Editing>
        </select>
      )}
      <nav aria-label="Main">
        {depot && DEPOT_ENTRIES.map(([title, icon, under]) => entry(title, icon, hrefTo(depot.id, under[0]), under))}
        <span class="gap" />
        {isAdmin && entry("Keys", KeyRound, "#/keys", ["keys"])}
        {isAdmin && entry("Webhooks", Webhook, "#/webhooks", ["webhooks"])}
        {entry("API reference", BookOpen, "/docs")}
        <button type="button" onClick={onSignOut}>
          <Icon of={LogOut} />
          Sign out
        </button>
      </nav>
    </header>
  );
}

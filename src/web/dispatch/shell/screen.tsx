import { Compass } from "lucide";
import type { VNode } from "preact";
import type { Depot } from "../../../store/depots/depot.js";
import { LinkButton } from "../../design/button.js";
import { Empty } from "../../design/headings.js";
import { KeysScreen } from "../admin/keys-screen.js";
import { WebhooksScreen } from "../admin/webhooks-screen.js";
import { DaysAheadScreen } from "../days-ahead/days-ahead-screen.js";
import { BacktestScreen } from "../backtest/backtest-screen.js";
import { DepotScreen } from "../depots/depot-screen.js";
import { FiguresScreen } from "../figures/figures-screen.js";
import { ImportScreen } from "../imports/import-screen.js";
import { NewPlanScreen } from "../plans/new-plan-screen.js";
import { PlanScreen } from "../plans/plan-screen.js";
import { PlansScreen } from "../plans/plans-screen.js";
import { PositionsScreen } from "../positions/positions-screen.js";
import { ResultsScreen } from "../results/results-screen.js";
import { RunScreen } from "../runs/run-screen.js";
import { TodayScreen } from "../runs/today-screen.js";
import { SchedulesScreen } from "../schedules/schedules-screen.js";
import { SitesScreen } from "../sites/sites-screen.js";
import { PlanRedirect, Redirect } from "./redirect.js";
import { hrefTo, type Route } from "./route.js";

interface ScreenProps {
  route: Route;
  depots: readonly Depot[];
  /** The one that the route names, or else the last that was used. */
  depot?: Depot;
  isAdmin: boolean;
  /** Loads the depots anew. */
  reload: () => Promise<void>;
}

export function Screen({ route: { screen, depotId, itemId }, depots, depot, isAdmin, reload }: ScreenProps): VNode {
  if (depotId === undefined) {
    if (screen === "keys") return <KeysScreen />;
    if (screen === "webhooks") return <WebhooksScreen />;
    if (screen === "plans" && itemId) return <PlanRedirect planId={itemId} />;
    if (screen === "new-depot" || !depot) return <DepotScreen depots={depots} onChange={reload} />;
    return <Redirect to={hrefTo(depot.id, "today")} />;
  }
  if (depot?.id !== depotId) return <Nowhere />;
  switch (screen) {
    case "":
      return <Redirect to={hrefTo(depot.id, "today")} />;
    case "today":
      return <TodayScreen depot={depot} />;
    case "runs":
      return itemId ? <RunScreen key={itemId} depot={depot} runId={itemId} /> : <Nowhere />;
    case "plans":
      return itemId ? <PlanScreen key={itemId} depot={depot} planId={itemId} /> : <PlansScreen depot={depot} />;
    case "new-plan":
      return <NewPlanScreen depot={depot} likePlanId={itemId} />;
    case "days-ahead":
      return <DaysAheadScreen depot={depot} />;
    case "sites":
      return <SitesScreen depot={depot} siteId={itemId} />;
    case "positions":
      return <PositionsScreen depot={depot} siteId={itemId} />;
    case "import":
      return <ImportScreen key={depot.id} depot={depot} subject={itemId === "history" ? "history" : "sites"} />;
    case "figures":
      return <FiguresScreen depot={depot} />;
    case "switching":
      return <BacktestScreen depot={depot} />;
    case "results":
      return <ResultsScreen depot={depot} />;
    case "schedules":
      return <SchedulesScreen depot={depot} />;
    case "settings":
      return <DepotScreen key={screen} depots={depots} depot={depot} mayDelete={isAdmin} onChange={reload} />;
    default:
      return <Nowhere />;
  }
}

function Nowhere(): VNode {
  return (
    <div class="page">
      <Empty icon={Compass} title="Nothing is here" advice="The link may be old, or its depot may have been deleted.">
        <LinkButton href="#/">Go to the start</LinkButton>
      </Empty>
    </div>
  );
}

import { Download, Sheet } from "lucide";
import type { VNode } from "preact";
import type { Figures } from "../../../model/figures.js";
import type { Depot } from "../../../store/depots/depot.js";
import { path, type Query } from "../../client/api.js";
import { download } from "../../client/documents.js";
import { useEntryState } from "../../client/use-entry-state.js";
import { Button } from "../../design/button.js";
import { SelectField, TextField } from "../../design/fields.js";
import { Empty, Heading } from "../../design/headings.js";
import { Notice } from "../../design/notice.js";
import { localDate } from "../../words/times.js";
import { Failure } from "../requests/failure.js";
import { Loaded } from "../requests/loaded.js";
import { useAction } from "../requests/use-action.js";
import { useLoad } from "../requests/use-load.js";
import { useApi } from "../shell/session.js";
import { breakdownsOf } from "./breakdowns.js";
import { FigureTotals } from "./figure-totals.js";
import { usualPeriods } from "./periods.js";

const OTHER = "Other dates";
/** A date field passes through the years 2, 20 and 202 while 2027 is typed. */
const WHOLE_DATE = /^(19|2\d)\d\d-/;

export function FiguresScreen({ depot }: { depot: Depot }): VNode {
  const api = useApi();
  const periods = usualPeriods(localDate(Date.now(), depot.timeZone));
  const [from, setFrom] = useEntryState("figures from", periods["This month"].from);
  const [to, setTo] = useEntryState("figures to", periods["This month"].to);
  const isPeriod = WHOLE_DATE.test(from) && WHOLE_DATE.test(to) && from <= to;
  const load = useLoad(
    async () => (isPeriod ? api.get<Figures>(path`/depots/${depot.id}/figures`, { query: { from, to } }) : undefined),
    [from, to],
  );

  const names = Object.keys(periods);
  const usual = names.find((name) => periods[name].from === from && periods[name].to === to);
  function choose(name: string): void {
    setFrom(periods[name].from);
    setTo(periods[name].to);
  }
  return (
    <div class="page stack">
      <Heading title="Figures" detail="What was collected and done, and what it took." />
      <div class="columns wide">
        <SelectField
          label="Period"
          choices={[...names, ...(usual ? [] : [OTHER])].map((name) => [name, name])}
          value={usual ?? OTHER}
          onChange={choose}
        />
        <TextField label="From" type="date" value={from} onChange={setFrom} />
        <TextField label="To" type="date" value={to} onChange={setTo} />
      </div>
      {isPeriod ? (
        <Loaded from={load}>{(figures) => figures && <Report depot={depot} figures={figures} />}</Loaded>
      ) : (
        <Notice tone="busy">Choose a first day, and a last day that is not before it.</Notice>
      )}
    </div>
  );
}

function Report({ depot, figures }: { depot: Depot; figures: Figures }): VNode {
  const { from, to, totals, warnings } = figures;
  const api = useApi();
  const { run, busy, error } = useAction();
  const [wanted, setWanted] = useEntryState<string>("figures by", "");
  const notices = warnings.map((warning) => <Notice tone="warn">{warning}</Notice>);
  if (totals.visits + totals.jobs + totals.runs === 0) {
    return (
      <>
        {notices}
        <Empty icon={Sheet} title="Nothing on these dates" advice="Drivers' reports and imported visits add up here." />
      </>
    );
  }

  const breakdowns = new Map(breakdownsOf(figures, depot.id).map((each) => [JSON.stringify(each.query), each]));
  const chosen = breakdowns.has(wanted) ? wanted : [...breakdowns.keys()][0];
  const breakdown = breakdowns.get(chosen);
  const saving = (words: string, query?: Query): VNode => (
    <Button
      icon={Download}
      disabled={busy}
      onClick={() => run(() => download(api, path`/depots/${depot.id}/exports/figures`, { from, to, ...query }))}
    >
      {words}
    </Button>
  );
  return (
    <>
      {notices}
      <FigureTotals figures={figures} />
      <div class="row apart">
        <SelectField
          label="Split by"
          choices={[...breakdowns].map(([key, { title }]) => [key, title])}
          value={chosen}
          onChange={setWanted}
        />
        <div class="row">
          {saving("This table as CSV", breakdown?.query)}
          {saving("All as a workbook", { format: "xlsx" })}
        </div>
      </div>
      <Failure error={error} />
      {breakdown?.table()}
    </>
  );
}

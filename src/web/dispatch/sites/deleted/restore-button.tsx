import type { VNode } from "preact";
import type { Depot } from "../../../../store/depots/depot.js";
import { path } from "../../../client/api.js";
import { Button } from "../../../design/button.js";
import { Failure } from "../../requests/failure.js";
import { useAction } from "../../requests/use-action.js";
import { Editing } from "../../shell/editing.js";
import { useApi } from "../../shell/session.js";

interface RestoreButtonProps {
  depot: Depot;
  /** The deletions' ids. */
  ids: readonly string[];
  /** Gives the history to the site that has the id by now. */
  merge?: boolean;
  onRestore: () => Promise<unknown>;
  children: string;
}

export function RestoreButton({ depot, ids, merge, onRestore, children }: RestoreButtonProps): VNode {
  const api = useApi();
  const { run, busy, error } = useAction();
  const restore = (): Promise<unknown> =>
    api.post(path`/depots/${depot.id}/restored-sites`, { ids, merge }).then(onRestore);
  return (
    <Editing>
      <Button disabled={busy} onClick={() => run(restore)}>
        {children}
      </Button>
      <Failure error={error} />
    </Editing>
  );
}

import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { metresBetween } from "../../../model/leg-seconds.js";
import type { WaitingList } from "../../../operations/addresses/list-waiting-sites.js";
import type { WaitingSite } from "../../../store/addresses/waiting-site.js";
import type { Depot } from "../../../store/depots/depot.js";
import { hasStatus } from "../../client/api-error.js";
import { path } from "../../client/api.js";
import { TextField } from "../../design/fields.js";
import { Heading } from "../../design/headings.js";
import { Notice } from "../../design/notice.js";
import { count, counted } from "../../words/amounts.js";
import { nameOf } from "../../words/sites.js";
import { ConfirmButton } from "../requests/confirm-button.js";
import { Form } from "../requests/form.js";
import { positionDraft, PositionFields, positionFrom, type PositionDraft } from "../requests/position-fields.js";
import { hrefTo } from "../shell/route.js";
import { useApi } from "../shell/session.js";
import { STATUSES } from "./statuses.js";

interface PinFormProps {
  depot: Depot;
  waiting: WaitingSite;
  list: WaitingList;
  position: { value: PositionDraft; onChange: (position: PositionDraft) => void };
  onChange: () => Promise<void>;
  /** The site waits no longer. */
  onDone: () => Promise<void>;
}

export function PinForm({ depot, waiting, list, position, onChange, onDone }: PinFormProps): VNode {
  const { id, site, status, matches } = waiting;
  const api = useApi();
  const route = path`/depots/${depot.id}/waiting-sites/${id}`;
  const [address, setAddress] = useState(site.address ?? site.name ?? "");
  const picked = positionFrom(position.value);

  async function save(): Promise<void> {
    await api.post(`${route}/pin`, picked).catch((error: unknown) => {
      throw hasStatus(error, 404)
        ? new Error("This site was placed or discarded meanwhile. Look for it under Sites.")
        : error;
    });
    await onDone();
  }

  return (
    <>
      <Heading
        title={nameOf(site)}
        detail={`${counted(list.total, "site")} to place`}
        back={{ href: hrefTo(depot.id, "positions"), to: "Missing positions" }}
      />
      {list.geocoder && STATUSES[status].advice && <Notice tone="busy">{STATUSES[status].advice}</Notice>}
      {!list.geocoder && site.address && <p>{site.address}</p>}
      {site.notes && <p class="soft">{site.notes}</p>}
      <Form action="Save position" onSubmit={save}>
        {matches.length > 0 && (
          <fieldset class="field stack tight">
            <legend>Places that were found</legend>
            {matches.map((match, index) => (
              <label class="check">
                <input
                  type="radio"
                  name="match"
                  checked={picked?.lat === match.lat && picked.lon === match.lon}
                  onChange={() => position.onChange(positionDraft(match))}
                />
                <span>
                  {index + 1}. {match.label}
                  <span class="hint">{count(Math.ceil(metresBetween(depot, match) / 1000))} km from the depot</span>
                </span>
              </label>
            ))}
            <span class="hint">{list.geocoder?.credit}</span>
          </fieldset>
        )}
        <PositionFields {...position} />
      </Form>
      <section class="stack">
        {list.geocoder && (
          <Form action="Look it up" tone="plain" onSubmit={() => api.patch(route, { address }).then(onChange)}>
            <TextField label="Address" name="address" required value={address} onChange={setAddress} />
          </Form>
        )}
        <div>
          <ConfirmButton
            action="Discard"
            question={`Discard ${nameOf(site)}?`}
            consequence="It will not become a site. Importing its row again brings it back."
            onConfirm={() => api.delete(route).then(onDone)}
          />
        </div>
      </section>
    </>
  );
}

import { Camera } from "lucide";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { ReportReason } from "../../../../model/report-details.js";
import type { ReportDetails } from "../../../../model/report.js";
import { path } from "../../../client/api.js";
import { Button } from "../../../design/button.js";
import { Dialog } from "../../../design/dialog.js";
import { Loaded } from "../../requests/loaded.js";
import { useLoad } from "../../requests/use-load.js";
import { useApi } from "../../shell/session.js";
import "./what-was-told.css";

const REASONS: Record<ReportReason, string> = {
  closed: "Closed",
  blocked: "Way blocked",
  damaged: "Damaged or vandalised",
  dumping: "Rubbish dumped",
  unsafe: "Unsafe",
  tooLong: "Would take too long",
  other: "Something else",
};

interface Told extends ReportDetails {
  runId: string;
  reportId: string;
  hasPhoto?: boolean;
}

/** What a driver has added to a report: its reason, note, photo and position. */
export function WhatWasTold({ reason, note, position, hasPhoto, ...report }: Told): VNode | null {
  const [isShowing, setShowing] = useState(false);
  if (!reason && !note && !position && !hasPhoto) return null;
  const within = position?.accuracyMetres === undefined ? "" : `, to within ${Math.ceil(position.accuracyMetres)} m`;
  return (
    <div class="told">
      {reason && <strong>{REASONS[reason]}</strong>}
      {note && <p>{note}</p>}
      {position && (
        <p class="soft small">{`Sent from ${position.lat.toFixed(5)}, ${position.lon.toFixed(5)}${within}`}</p>
      )}
      {hasPhoto && (
        <Button tone="quiet" icon={Camera} onClick={() => setShowing(true)}>
          Photo
        </Button>
      )}
      {isShowing && <PhotoDialog {...report} onClose={() => setShowing(false)} />}
    </div>
  );
}

function PhotoDialog({ runId, reportId, onClose }: Told & { onClose: () => void }): VNode {
  const api = useApi();
  const photo = useLoad(async () => {
    const response = await api.send("GET", path`/runs/${runId}/reports/${reportId}/photo`);
    return URL.createObjectURL(await response.blob());
  }, []);
  useEffect(() => () => URL.revokeObjectURL(photo.value ?? ""), [photo.value]);
  return (
    <Dialog title="The driver's photo" onClose={onClose}>
      <Loaded from={photo}>{(url) => <img class="photo" src={url} alt="What the driver photographed" />}</Loaded>
    </Dialog>
  );
}

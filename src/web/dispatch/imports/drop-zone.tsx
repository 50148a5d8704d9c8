import { FileUp } from "lucide";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Icon } from "../../design/icon.js";
import "./drop-zone.css";

/** A file field that is as large as a drop target should be. The browser itself takes the drop. */
export function DropZone({ file, onFile }: { file?: File; onFile: (file: File) => void }): VNode {
  const [isOver, setOver] = useState(false);
  return (
    <label class={`drop-zone ${isOver ? "over" : ""} ${file ? "filled" : ""}`}>
      <Icon of={FileUp} />
      <strong>{file?.name ?? "Drop a file here, or choose one"}</strong>
      <span class="soft">
        {file ? "Choose another file" : "CSV, Excel, KML, GPX, GeoJSON or a zipped shapefile, just as it was saved"}
      </span>
      <input
        type="file"
        onDragEnter={() => setOver(true)}
        onDragLeave={() => setOver(false)}
        onChange={({ currentTarget: input }) => {
          setOver(false);
          if (input.files?.[0]) onFile(input.files[0]);
          // Otherwise the same file, mended and chosen again, would count as no change.
          input.value = "";
        }}
      />
    </label>
  );
}

import type { FileSource } from "../../files/formats/content.js";
import type { FileOptions } from "../../files/options.js";
import type { Measure } from "../../model/observation.js";

export interface ImportRequest {
  file: FileSource;
  fileName?: string;
  options: FileOptions;
  measure?: Measure;
  dryRun: boolean;
  /** Whether messages name the query's parameters, or the import page's fields. */
  style: "query" | "page";
  /** The name of the key. */
  by: string;
}

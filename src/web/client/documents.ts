import type { Api, Query } from "./api.js";
import { fileNameIn } from "./file-name.js";

/** Long enough for any browser to have begun saving. */
const KEEP_MILLISECONDS = 60_000;

/** Saves a file of the API's. A plain link would not do: the key travels in a header, and never in an address. */
export async function download(api: Api, route: string, query?: Query): Promise<void> {
  const response = await api.send("GET", route, { query });
  const link = document.createElement("a");
  link.href = URL.createObjectURL(await response.blob());
  link.download = fileNameIn(response.headers.get("Content-Disposition") ?? "");
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MILLISECONDS);
}

/** Prints a page of the API's, from a frame in which no script can run. */
export async function print(api: Api, route: string, query?: Query): Promise<void> {
  const response = await api.send("GET", route, { query });
  const frame = document.createElement("iframe");
  frame.className = "print-frame";
  frame.hidden = true;
  frame.sandbox.add("allow-modals", "allow-same-origin");
  frame.srcdoc = await response.text();
  frame.addEventListener("load", () => frame.contentWindow?.print());
  document.querySelector(".print-frame")?.remove();
  document.body.append(frame);
}

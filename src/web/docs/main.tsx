import "@fontsource-variable/inter";
import "../design/base.css";
import "../design/frame.css";
import "../design/layout.css";

import { render } from "preact";
import { Notice } from "../design/notice.js";
import type { OpenApi } from "./openapi.js";
import { Reference } from "./reference.js";

try {
  const response = await fetch("/openapi.json");
  if (!response.ok) throw new Error(`status ${response.status}`);
  render(<Reference api={(await response.json()) as OpenApi} />, document.body);
} catch (error) {
  render(<Notice tone="bad">The API's description could not be loaded ({String(error)}).</Notice>, document.body);
}
